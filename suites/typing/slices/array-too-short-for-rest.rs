// A pattern with a rest may still need too many elements.

fn ends(single: [u8; 1]) {
    let [first, .., last] = single;
    //~^ ERROR pattern requires at least 2 elements but array has 1
}

fn main() {}
