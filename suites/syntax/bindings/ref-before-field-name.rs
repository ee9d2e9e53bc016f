// `ref` goes after the colon of a renamed field.

struct Person {
    name: String,
}

fn greet(person: Person) {
    let Person { ref name: called } = person;
    //~^ ERROR expected `,`
}

fn main() {}
