// An expression in a match that initialises a `let` is reported.

fn route(outer: Option<u8>, step: u8) {
    if let Some(inner) = outer {
        let hit = match inner {
            step + 1 => true,
            //~^ ERROR expected a pattern, found an expression
            _ => false,
        };
    }
}

fn main() {}
