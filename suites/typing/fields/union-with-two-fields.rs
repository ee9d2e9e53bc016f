// A union pattern takes exactly one field.

union Word {
    bits: u32,
    real: f32,
}

unsafe fn both(word: Word) {
    let Word { bits, real } = word;
    //~^ ERROR union patterns should have exactly one field
}

fn main() {}
