// A standard function that overflows in a constant is reported, and the match is left alone.

const CAPACITY: u8 = 200u8.next_power_of_two();
//~^ ERROR attempt to compute `u8::MAX + 1_u8`, which would overflow

fn is_full(count: u8) -> bool {
    matches!(count, CAPACITY)
}

fn main() {}
