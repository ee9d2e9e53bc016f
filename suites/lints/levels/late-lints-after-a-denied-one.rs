// A denied lint, unlike an error, does not keep the late lints and expectations from being checked.

#![deny(irrefutable_let_patterns)]

struct Point {
    x: u8,
}

#[expect(unreachable_patterns)]
//~^ WARN this lint expectation is unfulfilled
fn across(point: Point) -> u8 {
    if let Point { x: x } = point { x } else { 0 }
    //~^ ERROR irrefutable `if let` pattern
    //~| WARN the `x:` in this pattern is redundant
}

fn main() {}
