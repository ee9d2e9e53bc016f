// The suggested arm replaces a body that holds only a comment.

fn stop(urgent: bool) {
    match urgent {
    //~^ ERROR non-exhaustive patterns: type `bool` is non-empty
        // Nothing is decided yet.
    }
}

fn main() {}
