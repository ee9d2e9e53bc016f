// A `let` that takes only `Ok` leaves `Err(_)` uncovered.

fn port(parsed: Result<u16, String>) -> u16 {
    let Ok(port) = parsed;
    //~^ ERROR refutable pattern in local binding
    port
}

fn main() {}
