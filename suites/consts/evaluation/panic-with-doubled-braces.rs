// Doubled braces in the message of a constant's panic stand for single ones.
//@ edition: 2021

const OPEN: u8 = panic!("expected {{ or }}");
//~^ ERROR evaluation panicked: expected { or }

fn is_open(byte: u8) -> bool {
    matches!(byte, OPEN)
}

fn main() {}
