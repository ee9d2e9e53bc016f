// A part of the wrong type gets no conversion, since its value is written nowhere; writing through it is still offered.

fn fill(mut name: String, mut size: u32, mut slot: &mut u8) {
    (name, size) = ("spare", 4u8);
    //~^ ERROR mismatched types
    //~| ERROR mismatched types
    (slot, _) = (1u8, ());
    //~^ ERROR mismatched types
}

fn main() {}
