// `&&` does not join a pattern and a condition.

fn is_big(slot: Option<u8>) -> bool {
    match slot {
        Some(n) && n > 9 => true,
        //~^ ERROR expected one of `=>`, `if`, or `|`, found `&&`
        _ => false,
    }
}

fn main() {}
