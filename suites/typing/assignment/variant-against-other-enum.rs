// The left side must have the right side's type.

fn main() {
    let level: u8;
    Some(level) = Ok::<u8, ()>(1);
    //~^ ERROR mismatched types
}
