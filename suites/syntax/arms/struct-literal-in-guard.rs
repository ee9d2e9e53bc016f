// A guard may hold a struct literal or a closure without parentheses.
//@ check-pass

#[derive(PartialEq)]
struct Point {
    x: u8,
}

fn is_home(point: Point) -> bool {
    match point {
        ref here if *here == Point { x: 0 } => true,
        Point { x } if (|n: u8| n > 9)(x) => true,
        _ => false,
    }
}

fn main() {}
