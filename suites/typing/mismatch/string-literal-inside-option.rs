// A literal inside `Some` does not match an owned `String`.

fn is_root(user: Option<String>) -> bool {
    match user {
        Some("root") => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
