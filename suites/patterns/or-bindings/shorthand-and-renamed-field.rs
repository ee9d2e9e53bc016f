// Shorthand and a renamed field can supply the same name.
//@ check-pass

enum Actor {
    Person { name: String },
    Bot { handle: String },
}

fn name(actor: &Actor) -> &str {
    match actor {
        Actor::Person { name } | Actor::Bot { handle: name } => name,
    }
}

fn main() {}
