// A map lookup gives an optional reference to the value.
//@ edition: 2021

use std::collections::HashMap;

enum Access {
    Read,
    Write,
}

fn can_write(grants: &HashMap<String, Access>, user: &str) -> bool {
    match grants.get(user) {
    //~^ ERROR non-exhaustive patterns: `Some(&Access::Read)` not covered
        Some(Access::Write) => true,
        None => false,
    }
}

fn main() {}
