// A string constant in `let` is refutable.

const GREETING: &str = "hello";

fn main() {
    let GREETING = "bonjour";
    //~^ ERROR refutable pattern in local binding
}
