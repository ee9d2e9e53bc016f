// A private field of a standard type cannot be named.

fn start(range: std::ops::RangeInclusive<u8>) {
    let std::ops::RangeInclusive { start, .. } = range;
    //~^ ERROR field `start` of struct `std::ops::RangeInclusive` is private
}

fn main() {}
