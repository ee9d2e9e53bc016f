// A parsed socket address has two variants.
//@ edition: 2021

use std::net::SocketAddr;

fn port(text: &str) -> Option<u16> {
    match text.parse().ok()? {
    //~^ ERROR non-exhaustive patterns: `std::net::SocketAddr::V6(_)` not covered
        SocketAddr::V4(address) => Some(address.port()),
    }
}

fn main() {}
