// `mut` under an implicit borrow is accepted until the 2024 edition.
//@ revisions: e2021 e2024
//@[e2021] edition: 2021
//@[e2021] check-pass
//@[e2024] edition: 2024

fn countdown(timer: &(u8, bool)) {
    let (mut left, _) = timer;
    //[e2024]~^ ERROR cannot mutably bind by value within an implicitly-borrowing pattern
    left -= 1;
}

fn main() {}
