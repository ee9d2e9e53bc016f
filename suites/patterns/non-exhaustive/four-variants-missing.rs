// The fourth witness becomes "1 more" and the suggested arm a wildcard.

enum Level {
    Trace,
    Debug,
    Info,
    Warn,
    Error,
}

fn is_fatal(level: Level) -> bool {
    match level {
    //~^ ERROR non-exhaustive patterns: `Level::Trace`, `Level::Debug`, `Level::Info` and 1 more not
        Level::Error => true,
    }
}

fn main() {}
