// Integers of different widths do not unify across alternatives.

enum Sample {
    Narrow(i16),
    Wide(i32),
}

fn play(sample: &Sample) {
    match sample {
        Sample::Narrow(level) | Sample::Wide(level) => {}
        //~^ ERROR mismatched types
    }
}

fn main() {}
