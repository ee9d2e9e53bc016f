// `&` and `&&` before a pattern are references, not operators.
//@ check-pass

fn is_origin(point: (&i8, &&i8)) -> bool {
    match point {
        (&0, &&0) => true,
        _ => false,
    }
}

fn main() {}
