// `..` must come last in a struct pattern.

struct Point {
    x: i32,
    y: i32,
}

fn y(point: Point) -> i32 {
    let Point { .., y } = point;
    //~^ ERROR expected `}`, found `,`
    y
}

fn main() {}
