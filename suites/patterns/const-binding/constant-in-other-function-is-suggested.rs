// A same-named constant in another function is suggested for the binding.

#![allow(non_snake_case)]
#![deny(unreachable_patterns)]

fn default() -> u8 {
    const RETRIES: u8 = 3;
    RETRIES
}

fn is_default(retries: u8) -> bool {
    match retries {
        RETRIES => true,
        _ => false,
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
