// The `!` type needs its feature outside return position.

fn unwrap(result: Result<u8, !>) -> u8 {
//~^ ERROR the `!` type is experimental
    let Ok(byte) = result;
    byte
}

fn main() {}
