// A macro that is never called is not checked.
//@ check-pass

macro_rules! draft {
    ($flag:expr) => {
        match $flag {
            true => 1,
        }
    };
}

fn main() {}
