// `!` as a pattern needs its feature.

enum Void {}

fn peek(result: &Result<u8, Void>) -> u8 {
    match *result {
        Ok(byte) => byte,
        Err(!),
        //~^ ERROR `!` patterns are experimental
    }
}

fn main() {}
