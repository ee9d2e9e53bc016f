// String constants are compared by content.

#![deny(unreachable_patterns)]

const SCHEME: &str = concat!("ht", "tps");

fn is_secure(scheme: &str) -> bool {
    match scheme {
        "https" => true,
        SCHEME => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
