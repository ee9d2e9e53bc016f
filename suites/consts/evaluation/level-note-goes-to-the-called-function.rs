// A `const fn` that a constant calls is linted first, so the note on the lint's level goes there.
//@ check-pass

fn is_zero(code: u8) -> bool {
    match code {
        _ => false,
        0 => true,
    }
}

fn is_default(code: u8) -> bool {
    matches!(code, DEFAULT)
}

const DEFAULT: u8 = normalise(3);

const fn normalise(code: u8) -> u8 {
    match code {
        _ => 1,
        3 => 2,
    }
}

fn main() {
    is_zero(0);
    is_default(0);
}
