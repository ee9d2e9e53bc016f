// `#[doc(hidden)]` does not hide a variant from its own crate.
//@ edition: 2021

pub enum Channel {
    Stable,
    #[doc(hidden)]
    Canary,
}

fn days(channel: Channel) -> u8 {
    match channel {
    //~^ ERROR non-exhaustive patterns: `Channel::Canary` not covered
        Channel::Stable => 42,
    }
}

fn main() {}
