// A const parameter cannot be a range bound.

struct Ring<const SIZE: u8>;

impl<const SIZE: u8> Ring<SIZE> {
    fn holds(index: u8) -> bool {
        match index {
            0..SIZE => true,
            //~^ ERROR constant parameters cannot be referenced in patterns
            _ => false,
        }
    }
}

fn main() {}
