// A `const` block is blamed as a whole, and not by its tail.

fn main() {
    let _limit = match 1u8 {
        0 => 10,
        _ => const { "none" },
        //~^ ERROR `match` arms have incompatible types
    };
}
