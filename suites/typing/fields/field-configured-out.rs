// A field and its pattern can be configured out together.
//@ check-pass

struct Stats {
    hits: u32,
    #[cfg(any())]
    trace: String,
}

fn hits(stats: Stats) -> u32 {
    let Stats {
        hits,
        #[cfg(any())]
        trace,
    } = stats;
    hits
}

fn main() {}
