// A `let` that unwraps an `Option` is refutable, and `let else` is suggested.

fn first_word(line: &str) -> &str {
    let Some(word) = line.split(' ').next();
    //~^ ERROR refutable pattern in local binding
    //~| NOTE pattern `None` not covered
    //~| NOTE `let` bindings require an "irrefutable pattern", like a `struct` or an `enum` with
    //~| NOTE for more information, visit https://doc.rust-lang.org/book/ch19-02-refutability.html
    //~| NOTE the matched value is of type `Option<&str>`
    //~| HELP you might want to use `let...else` to handle the variant that isn't matched
    word
}

fn main() {}
