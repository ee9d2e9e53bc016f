// A loop's type may be settled by how its value is used.
//@ check-pass

fn main() {
    let slot = loop {
        break None;
    };
    let sure: Option<u8> = slot;
}
