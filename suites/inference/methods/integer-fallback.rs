// An unconstrained integer is matched as `i32`.
//@ edition: 2021

fn main() {
    let mut streak = 0;
    streak += 1;
    match streak {
    //~^ ERROR non-exhaustive patterns: `i32::MIN..=-1_i32` not covered
        0.. => {}
    }
}
