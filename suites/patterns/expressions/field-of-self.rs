// A field of `self` is not a pattern.

struct Reader { delimiter: u8 }

impl Reader {
    fn splits_at(&self, byte: u8) -> bool {
        match byte {
            self.delimiter => true,
            //~^ ERROR expected a pattern, found an expression
            _ => false,
        }
    }
}

fn main() {}
