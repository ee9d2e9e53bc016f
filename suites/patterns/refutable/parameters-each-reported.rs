// Each refutable parameter has its own error.

fn divide((top, 1): (i32, i32), Some(bottom): Option<i32>) -> i32 {
//~^ ERROR refutable pattern in function argument
//~| ERROR refutable pattern in function argument
    top / bottom
}

fn main() {}
