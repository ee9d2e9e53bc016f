// A tuple pattern does not take a tuple struct apart.

struct Point(i32, i32);

fn x(point: Point) -> i32 {
    let (x, _) = point;
    //~^ ERROR mismatched types
    x
}

fn main() {}
