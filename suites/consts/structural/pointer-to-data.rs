// A raw pointer to real data cannot be a pattern.

const SENTINEL: *const u8 = &0u8;

fn is_sentinel(cursor: *const u8) -> bool {
    match cursor {
        SENTINEL => true,
        //~^ ERROR function pointers and raw pointers not derived from integers in patterns behave
        _ => false,
    }
}

fn main() {}
