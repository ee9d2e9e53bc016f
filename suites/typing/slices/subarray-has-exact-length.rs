// The rest of an array is an array whose length is checked in turn.

fn body(packet: [u8; 6]) {
    let [_, payload @ .., _] = packet;
    let [a, b, c] = payload;
    //~^ ERROR pattern requires 3 elements but array has 4
}

fn main() {}
