// Through `Self`, parentheses on a struct variant get braces suggested.

enum Edit {
    Insert { at: usize, text: String },
}

impl Edit {
    fn at(&self) {
        let Self::Insert(at, text) = self;
        //~^ ERROR expected tuple struct or tuple variant, found struct variant `Self::Insert`
    }
}

fn main() {}
