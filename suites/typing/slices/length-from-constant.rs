// The length may come from constant arithmetic.
//@ check-pass

const CHANNELS: usize = 3;

fn alpha(pixel: [u8; CHANNELS + 1]) -> u8 {
    let [_, _, _, alpha] = pixel;
    alpha
}

fn main() {}
