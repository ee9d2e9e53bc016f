// `_name` and `__` are bindings, and only `_` is a wildcard.
//@ check-pass

fn main() {
    let (_guard, __, _) = (1u8, 2u8, 3u8);
    let sum = _guard + __;
}
