// An or-pattern in `let` must cover every variant.

enum Reading {
    Celsius(f32),
    Kelvin(f32),
    Offline,
}

fn raw(reading: Reading) -> f32 {
    let (Reading::Celsius(value) | Reading::Kelvin(value)) = reading;
    //~^ ERROR refutable pattern in local binding
    value
}

fn main() {}
