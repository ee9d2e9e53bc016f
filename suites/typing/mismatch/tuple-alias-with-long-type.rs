// A long scrutinee type is printed in full in the note.

use std::collections::HashMap;

fn open(index: HashMap<String, Vec<(usize, Option<Box<[u8]>>)>>) {
    let (words, postings) = index;
    //~^ ERROR mismatched types
}

fn main() {}
