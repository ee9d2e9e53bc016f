// Function pointers are compared parameter by parameter, even behind a reference, with `_` for what they share.
fn borrowed(step: fn(u8) -> u8) {
    let _: &fn(u8) -> u8 = step; //~ ERROR mismatched types
}

fn parameter(step: fn(u8, i8) -> u8) {
    let _: &fn(u8, u8) -> u8 = step; //~ ERROR mismatched types
}

fn count(step: fn(u8, i8) -> u8) {
    let _: &fn(u8) -> u8 = step; //~ ERROR mismatched types
}

fn lifetime(step: fn(&u8) -> u8) {
    let _: &fn(&u8) -> i8 = step; //~ ERROR mismatched types
}

fn output(step: fn(u8) -> u8) {
    let _: &fn(u8) = step; //~ ERROR mismatched types
}

fn main() {}
