// `&` does not match a value that is not a reference.

fn double(count: u32) -> u32 {
    let &n = count;
    //~^ ERROR mismatched types
    //~| NOTE expected `u32`, found `&_`
    //~| NOTE this expression has type `u32`
    //~| NOTE expected type `u32`
    0
}

fn main() {}
