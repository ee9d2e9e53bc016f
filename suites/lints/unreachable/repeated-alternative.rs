// One repeated alternative is reported on its own.

#![deny(unreachable_patterns)]

fn is_space(symbol: char) -> bool {
    match symbol {
        ' ' | '\t' | '\n' | ' ' => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
