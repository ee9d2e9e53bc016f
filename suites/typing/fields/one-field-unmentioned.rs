// A field that is left out gets three suggestions.

struct Email {
    to: String,
    subject: String,
}

fn send(email: Email) {
    let Email { to } = email;
    //~^ ERROR pattern does not mention field `subject`
    //~| NOTE missing field `subject`
    //~| HELP include the missing field in the pattern
    //~| HELP if you don't care about this missing field, you can explicitly ignore it
    //~| HELP or always ignore missing fields here
}

fn main() {}
