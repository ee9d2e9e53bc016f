// A local `Result` is printed without being confused with the standard one.

enum Result {
    Win,
    Draw,
    Loss,
}

fn points(result: Option<Result>) -> u8 {
    match result {
    //~^ ERROR non-exhaustive patterns: `Some(Result::Draw)` not covered
        Some(Result::Win) => 3,
        Some(Result::Loss) | None => 0,
    }
}

fn main() {}
