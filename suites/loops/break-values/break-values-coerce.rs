// Break values are coerced to the expected type.
//@ check-pass

fn padding(wide: bool) -> &'static [u8] {
    loop {
        if wide {
            break &[0, 0, 0, 0];
        }
        break b"\0\0";
    }
}

fn main() {}
