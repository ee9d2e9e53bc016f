// The entry of a map has two variants.
//@ edition: 2021

use std::collections::btree_map::{BTreeMap, Entry};

fn register(ids: &mut BTreeMap<u32, bool>) {
    match ids.entry(7) {
    //~^ ERROR non-exhaustive patterns: `std::collections::btree_map::Entry::Occupied(_)` not
        Entry::Vacant(slot) => {
            slot.insert(true);
        }
    }
}

fn main() {}
