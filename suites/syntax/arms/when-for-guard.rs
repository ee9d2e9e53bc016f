// A guard starts with `if`, not `where`.

fn is_even(slot: Option<u8>) -> bool {
    match slot {
        Some(n) where n % 2 == 0 => true,
        //~^ ERROR expected one of `=>`, `if`, or `|`, found keyword `where`
        _ => false,
    }
}

fn main() {}
