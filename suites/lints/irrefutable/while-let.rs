// A `while let` that always matches is a `loop`.
//@ check-pass

fn read() -> (u8, bool) {
    (0, true)
}

fn main() {
    while let (byte, last) = read() {
    //~^ WARN irrefutable `while let` pattern
        if last {
            break;
        }
    }
}
