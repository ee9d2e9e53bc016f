// A name may be a reference by default mode in one alternative and by type in another.
//@ check-pass

fn pick<'a>(choice: (&'a Option<u8>, &'a u8)) -> &'a u8 {
    match choice {
        (Some(byte), _) | (None, byte) => byte,
    }
}

fn main() {}
