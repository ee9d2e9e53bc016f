// Bindings can be chained and carry modes on both sides of `@`.
//@ check-pass

fn inspect(reading: Option<u8>) {
    if let ref whole @ Some(mut copy @ level @ 1..) = reading {
        copy += level;
    }
}

fn main() {}
