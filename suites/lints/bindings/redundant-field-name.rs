// `field: field` should be shorthand.
//@ check-pass

struct Point {
    x: i32,
    y: i32,
}

fn sum(point: Point) -> i32 {
    let Point { x: x, y } = point;
    //~^ WARN the `x:` in this pattern is redundant
    //~| NOTE `#[warn(non_shorthand_field_patterns)]` on by default
    //~| HELP use shorthand field pattern
    x + y
}

fn main() {}
