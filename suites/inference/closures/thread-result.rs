// Joining a thread gives the closure's result.
//@ edition: 2021

fn main() {
    let worker = std::thread::spawn(|| 2 > 1);
    match worker.join() {
    //~^ ERROR non-exhaustive patterns: `Ok(false)` not covered
        Ok(true) => {}
        Err(_) => {}
    }
}
