// Slicing would not get an assignment through a reference, so it is not offered.

fn main() {
    let bytes: &[u8] = b"ok";
    let (first, second): (u8, u8);
    [first, second] = bytes;
    //~^ ERROR expected an array or slice, found `&[u8]`
}
