// An inherent constant computed from a parameter is generic.

struct Block<const BITS: u32>;

impl<const BITS: u32> Block<BITS> {
    const MASK: u32 = (1 << BITS) - 1;
    fn is_full(word: u32) -> bool {
        match word {
            Self::MASK => true,
            //~^ ERROR constant pattern cannot depend on generic parameters
            _ => false,
        }
    }
}

fn main() {}
