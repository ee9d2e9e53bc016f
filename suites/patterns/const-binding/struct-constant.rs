// A constant of a struct type gives witnesses for its fields.

#[derive(PartialEq)]
struct Size {
    columns: u8,
    rows: u8,
}

const SCREEN: Size = Size {
    columns: 80,
    rows: 24,
};

fn resize(size: Size) {
    let SCREEN = size;
    //~^ ERROR refutable pattern in local binding
}

fn main() {}
