// Indexing with a range gives a slice.
//@ edition: 2021

fn kind(packet: &Vec<u8>) -> u8 {
    match &packet[2..] {
    //~^ ERROR non-exhaustive patterns: `&[_, _, ..]` not covered
        [] => 0,
        [kind] => *kind,
    }
}

fn main() {}
