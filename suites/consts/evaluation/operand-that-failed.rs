// Each constant that is built on a failed one gets a note where it names it.

mod limits {
    pub const BASE: u8 = 250 + 10;
    //~^ ERROR attempt to compute `250_u8 + 10_u8`, which would overflow
}
const DOUBLE: u8 = limits::BASE * 2;
const LIMIT: u8 = DOUBLE;

fn at_limit(count: u8) -> bool {
    matches!(count, LIMIT)
}

fn main() {}
