// A struct literal needs parentheses to be matched.

struct Flags {
    on: bool,
}

fn main() {
    match Flags { on: true } {
    //~^ ERROR struct literals are not allowed here
        Flags { on } => {}
    }
}
