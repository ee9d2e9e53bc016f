// An enum's only variant can be assigned through.
//@ check-pass

enum Reading {
    Raw(u16, u16),
}

fn sample(reading: Reading) -> u16 {
    let value;
    Reading::Raw(value, ..) = reading;
    value
}

fn main() {}
