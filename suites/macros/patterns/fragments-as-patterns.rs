// Literal, path, type and negative `expr` fragments all serve in patterns.
//@ check-pass

#![deny(unreachable_patterns)]

macro_rules! classify {
    ($value:expr, $int:ty, $zero:literal, $minus:expr, $top:path) => {
        match $value {
            <$int>::MIN..=$minus => -1,
            $zero => 0,
            1..=$top => 1,
        }
    };
}

fn sign(n: i16) -> i8 {
    classify!(n, i16, 0, -1, i16::MAX)
}

fn main() {}
