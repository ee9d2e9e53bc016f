// A macro's parameter and the caller's may be spelled alike.
//@ check-pass

macro_rules! scaled {
    ($name:ident, $argument:ident) => {
        fn $name($argument: u32, factor: u32) -> u32 {
            $argument * factor
        }
    };
}

scaled!(stretch, factor);

fn main() {}
