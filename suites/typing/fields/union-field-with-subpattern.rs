// A union's one field may have any subpattern.
//@ check-pass

#[derive(Clone, Copy)]
struct Halves {
    low: u8,
    high: u8,
}

union Word {
    halves: Halves,
    whole: u16,
}

fn low(word: Word) -> u8 {
    unsafe {
        match word {
            Word { whole: 0 } => 0,
            Word {
                halves: Halves { low, .. },
            } => low,
        }
    }
}

fn main() {}
