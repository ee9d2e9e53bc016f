// A missing `#[doc(hidden)]` field is not named.
//@ edition: 2021
//@ aux-crate: wire=wire.rs

fn is_secure(cookie: wire::Cookie) -> bool {
    let wire::Cookie { secure } = cookie;
    //~^ ERROR pattern requires `..` due to inaccessible fields
    secure
}

fn main() {}
