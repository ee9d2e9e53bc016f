// An open pattern covers the fixed lengths after it.

#![deny(unreachable_patterns)]

fn arity(args: &[&str]) -> u8 {
    match args {
        [] => 0,
        [_, ..] => 1,
        [_, _] => 2,
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
