// An array pattern must have the array's length.

fn split(address: [u8; 4]) {
    let [a, b, c] = address;
    //~^ ERROR pattern requires 3 elements but array has 4
}

fn main() {}
