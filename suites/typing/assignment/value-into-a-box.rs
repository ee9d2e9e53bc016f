// A bare value that is assigned to a box may be boxed, or written through it.

fn main() {
    let mut count = Box::new(0u8);
    count = 1u8;
    //~^ ERROR mismatched types
}
