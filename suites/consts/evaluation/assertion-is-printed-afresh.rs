// A failed assertion shows its condition as rustc prints it, with macro arguments filled in.
//@ edition: 2021

macro_rules! at_least_four {
    ($size:expr) => {{
        assert!($size>=4);
        //~^ ERROR evaluation panicked: assertion failed: 1 + 2 >= 4
        $size
    }};
}

const SIZE: u8 = at_least_four!(1+2);

fn is_whole(size: u8) -> bool {
    matches!(size, SIZE)
}

fn main() {}
