// A `deny` inside a `forbid` does not make way for an `allow` further in.

#![forbid(unreachable_patterns)]

#[deny(unreachable_patterns)]
mod parser {
    #[allow(unreachable_patterns)]
    //~^ ERROR allow(unreachable_patterns) incompatible with previous forbid
    pub fn parse() {}
}

fn main() {}
