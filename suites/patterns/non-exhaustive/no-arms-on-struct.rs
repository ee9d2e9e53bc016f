// With no arms on a struct, its definition is shown.

struct Config {
    verbose: bool,
}

fn apply(config: Config) {
    match config {}
    //~^ ERROR non-exhaustive patterns: type `Config` is non-empty
}

fn main() {}
