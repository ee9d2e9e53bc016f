// A guard may break out of the loop around the match.
//@ check-pass

fn run(mut n: u8) {
    loop {
        match n {
            0 if break => {}
            _ => n -= 1,
        }
    }
}

fn main() {}
