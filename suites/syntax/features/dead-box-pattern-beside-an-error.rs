// The warning for a `box` pattern that `cfg` removes is dropped once there is an error.
fn main() {
    #[cfg(any())]
    let box inner = Box::new(1);
    let Some(_) = Some(1);
    //~^ ERROR refutable pattern in local binding
}
