// A misspelt constant is a catch-all, and the similar name is suggested.

#![allow(non_snake_case)]
#![deny(unreachable_patterns)]
//~^ NOTE the lint level is defined here

const TIMEOUT: u32 = 408;

fn retry(status: u32) -> bool {
    match status {
        TIMEOUTS => true,
        //~^ NOTE matches any value
        //~| HELP you might have meant to pattern match against the value of similarly named
        _ => false,
        //~^ ERROR unreachable pattern
        //~| NOTE no value can reach this
    }
}

fn main() {}
