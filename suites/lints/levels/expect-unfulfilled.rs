// An `expect` with nothing to catch is a warning.
//@ check-pass

#[expect(unreachable_patterns, reason = "more variants exist on Windows")]
//~^ WARN this lint expectation is unfulfilled
fn bit(flag: bool) -> u8 {
    match flag {
        true => 1,
        false => 0,
    }
}

fn main() {}
