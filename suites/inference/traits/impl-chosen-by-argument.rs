// The argument's type picks the impl, and so the output.
//@ check-pass
//@ edition: 2021

#![deny(unreachable_patterns)]

trait Lookup<Key> {
    type Found;
    fn find(&self, key: Key) -> Self::Found;
}

struct Table;

impl Lookup<char> for Table {
    type Found = bool;
    fn find(&self, _: char) -> bool {
        true
    }
}

impl Lookup<usize> for Table {
    type Found = Option<()>;
    fn find(&self, _: usize) -> Option<()> {
        None
    }
}

fn both(table: Table) -> u8 {
    match (table.find('k'), table.find(3usize)) {
        (true, _) => 0,
        (false, Some(()) | None) => 1,
    }
}

fn main() {}
