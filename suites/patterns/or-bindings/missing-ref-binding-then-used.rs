// A partly bound `ref` variable is reported at its first use.

fn length(text: Option<String>) -> usize {
    match text {
        Some(ref line) | None => line.len() + line.len(),
        //~^ ERROR variable `line` is not bound in all patterns
        //~| ERROR used binding `line` is possibly-uninitialized
    }
}

fn main() {}
