// Only the first diagnostic of a lint says where its level came from.

#![deny(unreachable_patterns)]

fn first(n: u8) {
    match n {
        _ => {}
        0 => {}
        //~^ ERROR unreachable pattern
    }
}

fn second(c: char) {
    match c {
        _ => {}
        'x' => {}
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
