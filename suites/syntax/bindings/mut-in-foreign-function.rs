// A foreign function cannot have `mut` on a parameter.

extern "C" {
    fn abs(mut value: i32) -> i32;
    //~^ ERROR patterns aren't allowed in foreign function declarations
}

fn main() {}
