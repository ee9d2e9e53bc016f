// `Self` is a pattern for a unit struct.
//@ check-pass

struct Stop;

impl Stop {
    fn consume(self) {
        let Self = self;
    }
}

fn main() {}
