// `ref` and `ref mut` may precede a subslice's name.
//@ check-pass

fn rotate(mut ring: [u8; 4]) {
    let [ref mut head, ref mut tail @ ..] = ring;
    std::mem::swap(head, &mut tail[2]);
}

fn main() {}
