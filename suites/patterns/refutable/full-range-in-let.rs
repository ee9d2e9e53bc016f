// A range over the whole type is irrefutable.
//@ check-pass

fn main() {
    let level @ 0..=255 = 17u8;
    let (i8::MIN..=i8::MAX) = -3i8;
}
