// A variant that is not in scope gets an import suggestion.

enum Literal {
//~^ HELP consider importing this tuple variant
    Integer(i64),
    Text(String),
}

fn integer(literal: Literal) {
    if let Integer(value) = literal {}
    //~^ ERROR cannot find tuple struct or tuple variant `Integer` in this scope
    //~| NOTE not found in this scope
}

fn main() {}
