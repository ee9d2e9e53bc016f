// Nothing lies below a signed type's minimum.

fn underflows(sample: i16) -> bool {
    match sample {
        ..i16::MIN => true,
        //~^ ERROR exclusive upper bound for a range bound cannot be the minimum
        _ => false,
    }
}

fn main() {}
