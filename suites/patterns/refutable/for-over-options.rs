// A `for` pattern cannot filter the items.

fn total(samples: Vec<Option<u32>>) -> u32 {
    let mut sum = 0;
    for Some(sample) in samples {
    //~^ ERROR refutable pattern in `for` loop binding
        sum += sample;
    }
    sum
}

fn main() {}
