// The suggestion goes after a macro call that gives the value.

fn main() {
    let [only] = vec![1u8, 2][..];
    //~^ ERROR refutable pattern in local binding
}
