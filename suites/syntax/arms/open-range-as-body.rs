// An open range as a body ends at the comma or the brace.
//@ check-pass

fn window(skip: bool) -> std::ops::RangeFrom<usize> {
    match skip {
        true => 1..,
        false => 0..
    }
}

fn main() {}
