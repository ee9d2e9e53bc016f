// `_` is not a binding for `@`.

fn is_small(n: u8) -> bool {
    match n {
        _ @ 0..=9 => true,
        //~^ ERROR left-hand side of `@` must be a binding
        _ => false,
    }
}

fn main() {}
