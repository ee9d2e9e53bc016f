// A block inside a macro's argument recovers from a broken `let`, and checking goes on.
macro_rules! run {
    ($body:block) => { $body };
}

fn main() {
    run!({ let low, high = (1, 2); });
    //~^ ERROR unexpected `,` in pattern
    //~| ERROR unexpected `,` in pattern
    let Missing(_) = 1;
    //~^ ERROR cannot find tuple struct or tuple variant `Missing` in this scope
}
