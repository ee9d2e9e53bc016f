// A duplicate in a table of arms is unreachable.

#![deny(unreachable_patterns)]

macro_rules! lookup {
    ($key:expr, { $($from:literal => $to:expr),* $(,)? }) => {
        match $key {
            $($from => Some($to),)*
            _ => None,
        }
    };
}

fn roman(letter: char) -> Option<u8> {
    lookup!(letter, { 'I' => 1, 'V' => 5, 'I' => 10 })
    //~^ ERROR unreachable pattern
}

fn main() {}
