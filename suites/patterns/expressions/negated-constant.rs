// A minus sign applies to literals only.

const LIMIT: i32 = 40;

fn at_floor(level: i32) -> bool {
    match level {
        -LIMIT => true,
        //~^ ERROR expected pattern, found `LIMIT`
        _ => false,
    }
}

fn main() {}
