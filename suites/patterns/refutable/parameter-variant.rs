// A function parameter cannot select one variant.

fn double(Some(amount): Option<i32>) -> i32 {
//~^ ERROR refutable pattern in function argument
    amount * 2
}

fn main() {}
