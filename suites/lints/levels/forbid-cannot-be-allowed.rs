// `allow` under `forbid` is an error of its own.

#![forbid(unreachable_patterns)]

#[allow(unreachable_patterns)]
//~^ ERROR allow(unreachable_patterns) incompatible with previous forbid
fn bit(flag: bool) -> u8 {
    match flag {
        true => 1,
        false => 0,
    }
}

fn main() {}
