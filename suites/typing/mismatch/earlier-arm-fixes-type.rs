// The first arm settles an inferred integer's type for the later ones.

fn main() {
    match 7 {
        1u8 => {}
        2i64 => {}
        //~^ ERROR mismatched types
        _ => {}
    }
}
