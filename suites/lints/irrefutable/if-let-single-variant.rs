// An `if let` on the only variant always matches.
//@ check-pass

enum Event {
    Key(char),
}

fn key(event: Event) -> char {
    if let Event::Key(typed) = event {
    //~^ WARN irrefutable `if let` pattern
        typed
    } else {
        ' '
    }
}

fn main() {}
