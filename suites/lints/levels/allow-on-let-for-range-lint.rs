// A level on a `let` covers the match in its value.
//@ check-pass

fn main() {
    #[allow(non_contiguous_range_endpoints)]
    let tier = match 5u8 {
        0..9 => 0,
        10..=20 => 1,
        _ => 2,
    };
}
