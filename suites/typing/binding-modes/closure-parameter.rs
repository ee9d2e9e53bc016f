// The 2024 rule applies to closure parameters.
//@ edition: 2024

fn keep(test: impl Fn(&(usize, &u8)) -> bool) {}

fn main() {
    keep(|(_, &byte)| byte > 0);
    //~^ ERROR cannot explicitly dereference within an implicitly-borrowing pattern
}
