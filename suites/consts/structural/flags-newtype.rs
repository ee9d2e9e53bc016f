// Associated constants of a derived newtype are patterns.
//@ check-pass

#[derive(Clone, Copy, PartialEq, Eq)]
struct Mode(u8);

impl Mode {
    const READ: Mode = Mode(4);
    const WRITE: Self = Self(2);
    const BOTH: Mode = Mode(Self::READ.0 | Self::WRITE.0);
}

fn letters(mode: Mode) -> &'static str {
    match mode {
        Mode::READ => "r",
        Mode::WRITE => "w",
        Mode::BOTH => "rw",
        Mode(_) => "",
    }
}

fn main() {}
