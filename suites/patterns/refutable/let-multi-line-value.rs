// The suggestion for a statement that covers several lines shows where it ends.

fn checked(total: u32, count: u32) -> Option<u32> {
    total.checked_div(count)
}

fn mean(first: u32, second: u32) -> u32 {
    let Some(mean) = checked(
    //~^ ERROR refutable pattern in local binding
        first + second,
        2,
    );
    mean
}

fn main() {}
