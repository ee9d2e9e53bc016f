// A last arm that ends in a braced macro call gets its comma.

fn log(level: Option<u8>) {
    match level {
    //~^ ERROR non-exhaustive patterns: `None` not covered
        Some(level) => println! { "{}", level }
    }
}

fn main() {}
