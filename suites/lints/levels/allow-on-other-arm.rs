// An `allow` on the covering arm does not silence the covered one.

#![deny(unreachable_patterns)]

fn score(hit: bool) -> u8 {
    match hit {
        #[allow(unreachable_patterns)]
        _ => 0,
        true => 1,
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
