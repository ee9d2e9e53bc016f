// A module is not a struct.

mod point {
    pub struct Point {
        pub x: u8,
    }
}

fn x(value: point::Point) {
    let point { x } = value;
    //~^ ERROR expected struct, variant or union type, found module `point`
}

fn main() {}
