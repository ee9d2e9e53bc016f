// A `const` destructor may change the value of a constant, though no call of it is written.
//@ check-pass

#![feature(const_trait_impl, const_destruct)]
#![deny(unreachable_patterns)]

struct Finish<'a>(&'a mut u8);

impl const Drop for Finish<'_> {
    fn drop(&mut self) {
        *self.0 = 5;
    }
}

const STAGE: u8 = {
    let mut stage = 1;
    {
        let _guard = Finish(&mut stage);
    }
    stage
};

fn is_first_or_last(stage: u8) -> bool {
    matches!(stage, 1 | STAGE)
}

fn main() {}
