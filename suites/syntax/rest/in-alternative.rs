// `..` cannot be an alternative inside a slice.

fn check(bytes: &[u8]) {
    if let [0 | ..] = bytes {}
    //~^ ERROR `..` patterns are not allowed here
}

fn main() {}
