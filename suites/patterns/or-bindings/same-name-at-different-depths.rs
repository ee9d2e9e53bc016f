// A name may sit at a different depth in each alternative.
//@ check-pass

#![deny(unreachable_patterns)]

fn code(reply: Result<Option<u8>, u8>) -> u8 {
    match reply {
        Ok(Some(code)) | Err(code) => code,
        Ok(None) => 0,
    }
}

fn main() {}
