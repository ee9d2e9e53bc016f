// The rest of an array can be taken apart at its exact length.
//@ check-pass

fn body(packet: &[u8; 5]) -> u8 {
    let [_, payload @ .., _] = packet;
    let [a, b, c] = payload;
    a ^ b ^ c
}

fn main() {}
