// An arm that is configured out covers nothing.

fn separator(windows: bool) -> char {
    match windows {
    //~^ ERROR non-exhaustive patterns: `true` not covered
        #[cfg(any())]
        true => '\\',
        false => '/',
    }
}

fn main() {}
