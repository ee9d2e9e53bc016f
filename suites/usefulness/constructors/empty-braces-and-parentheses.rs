// A witness keeps the empty braces of a variant but drops empty parentheses.

enum Signal {
    Start,
    Pause(),
    Stop {},
}

fn begin(signal: Signal) {
    match signal {
    //~^ ERROR non-exhaustive patterns: `Signal::Pause` and `Signal::Stop {  }` not covered
        Signal::Start => {}
    }
}

fn main() {}
