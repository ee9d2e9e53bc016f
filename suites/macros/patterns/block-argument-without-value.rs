// A block that is passed to a macro and gives no value is blamed where it was written.
macro_rules! timed {
    ($work:block) => {
        let _millis: u64 = $work;
    };
}

fn main() {
    timed!({}); //~ ERROR mismatched types
}
