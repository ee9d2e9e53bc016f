// A constant that fails to evaluate is reported even if no pattern uses it.

const SLOTS: u8 = 0;
const LAST_SLOT: u8 = SLOTS - 1;
//~^ ERROR attempt to compute `0_u8 - 1_u8`, which would overflow

fn main() {}
