// As many arms as variants can still miss one, when an import gives another a second name.
#![allow(unreachable_patterns)]
enum Level {
    Low,
    High,
}
use Level::Low as Quiet;

fn volume(level: Level) -> u8 {
    match level { //~ ERROR `Level::High` not covered
        Level::Low => 1,
        Quiet => 2,
    }
}

fn main() {}
