// A break's value may be a struct literal or a block.
//@ check-pass

struct Hit {
    at: usize,
}

fn find(early: bool) -> Hit {
    loop {
        if early {
            break Hit { at: 0 };
        }
        break { Hit { at: 1 } };
    }
}

fn main() {}
