// A tuple of the wrong length is not blamed on the loop.

fn main() {
    let _: (u8, u8) = loop {
        break (1, 2, 3);
        //~^ ERROR mismatched types
    };
}
