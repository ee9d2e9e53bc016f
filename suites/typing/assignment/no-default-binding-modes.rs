// An assignment does not look through a reference.

fn load(pair: &(u8, u8)) {
    let (a, b): (u8, u8);
    (a, b) = pair;
    //~^ ERROR mismatched types
}

fn main() {}
