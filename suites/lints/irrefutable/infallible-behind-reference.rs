// Behind a reference, `Ok` of an infallible result is refutable.
//@ check-pass

fn peek(result: &Result<u8, std::convert::Infallible>) {
    if let Ok(byte) = result {}
}

fn main() {}
