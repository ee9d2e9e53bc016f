// An associated type is resolved before its emptiness is judged.
//@ check-pass

trait Codec {
    type Error;
}

struct Identity;

impl Codec for Identity {
    type Error = std::convert::Infallible;
}

fn decode(result: Result<u8, <Identity as Codec>::Error>) -> u8 {
    match result {
        Ok(byte) => byte,
    }
}

fn main() {}
