// A trait's constant is found on a type once the trait is in scope.
//@ check-pass

mod num {
    pub trait Zero {
        const ZERO: Self;
    }
    impl Zero for i16 {
        const ZERO: i16 = 0;
    }
}

use num::Zero;

fn is_zero(n: i16) -> bool {
    matches!(n, i16::ZERO)
}

fn main() {}
