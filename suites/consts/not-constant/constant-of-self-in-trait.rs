// In a provided method, `Self`'s constant is generic.

trait Register {
    const RESET: u32 = 0;
    fn is_reset(raw: u32) -> bool {
        match raw {
            Self::RESET => true,
            //~^ ERROR constant pattern cannot depend on generic parameters
            _ => false,
        }
    }
}

fn main() {}
