// A gap after an exclusive range is not linted when an earlier arm takes the value.
//@ check-pass

fn water(celsius: u8) -> &'static str {
    match celsius {
        100 => "boiling",
        0..100 => "liquid",
        101.. => "steam",
    }
}

fn main() {}
