// A borrow against an annotation may be removed, or added to the annotation.

fn main() {
    let pair = (1u8, 2u8);
    let (_low, _high): (u8, u8) = &pair;
    //~^ ERROR mismatched types
}
