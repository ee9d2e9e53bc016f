// A destructuring assignment must be irrefutable.

fn main() {
    let mut level = 0;
    Some(level) = Some(3);
    //~^ ERROR refutable pattern in local binding
}
