// `let const` is corrected.

fn main() {
    let const LIMIT: u8 = 3;
    //~^ ERROR `const` and `let` are mutually exclusive
}
