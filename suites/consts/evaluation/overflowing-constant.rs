// A constant that overflows is reported, and its match is left alone.

const TOO_MANY: u8 = 200 + 100;
//~^ ERROR attempt to compute `200_u8 + 100_u8`, which would overflow

fn is_full(count: u8) -> bool {
    match count {
        TOO_MANY => true,
    }
}

fn main() {}
