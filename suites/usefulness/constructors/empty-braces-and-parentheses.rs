// Variants with empty braces or parentheses keep their shape in witnesses.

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
