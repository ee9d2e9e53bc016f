// Alternatives in `let` are linted too.

#![deny(unreachable_patterns)]

fn main() {
    let (true | false | true) = 1 < 2;
    //~^ ERROR unreachable pattern
}
