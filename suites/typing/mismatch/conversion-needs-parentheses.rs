// A suggested method or operator applies to the whole expression, which gets parentheses if it binds more loosely.
fn name(text: &&str) -> String {
    *text //~ ERROR mismatched types
}

fn bytes(pair: [u8; 2]) -> Vec<u8> {
    &pair //~ ERROR mismatched types
}

fn count(boxed: Box<u8>) -> u8 {
    boxed as Box<u8> //~ ERROR mismatched types
}

fn callback() -> &'static fn() {
    main as fn() //~ ERROR mismatched types
}

fn main() {}
