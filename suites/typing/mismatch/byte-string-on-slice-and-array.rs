// A byte string matches both a slice and an array reference.
//@ check-pass

fn is_elf(slice: &[u8], array: &[u8; 4]) -> bool {
    match (slice, array) {
        (b"\x7fELF", _) | (_, b"\x7fELF") => true,
        _ => false,
    }
}

fn main() {}
