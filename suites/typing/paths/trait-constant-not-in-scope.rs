// A trait's constant needs the trait in scope.

mod num {
    pub trait Zero {
        const ZERO: Self;
    }
    impl Zero for i16 {
        const ZERO: i16 = 0;
    }
}

fn is_zero(n: i16) -> bool {
    match n {
        i16::ZERO => true,
        //~^ ERROR no associated item named `ZERO` found for type `i16` in the current scope
        _ => false,
    }
}

fn main() {}
