// A tuple field that is configured out does not count.
//@ check-pass

struct Sample(u16, #[cfg(any())] u64, bool);

fn valid(sample: Sample) -> bool {
    let Sample(_, valid) = sample;
    valid
}

fn main() {}
