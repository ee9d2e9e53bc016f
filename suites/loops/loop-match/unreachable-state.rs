// The arms of a `#[loop_match]` are linted like any others.

#![deny(unreachable_patterns)]
#![feature(loop_match)]

fn run(mut gear: u8) {
    #[loop_match]
    loop {
        gear = 'shift: {
            match gear {
                0..=5 => 6,
                3 => 4,
                //~^ ERROR unreachable pattern
                _ => return,
            }
        }
    }
}

fn main() {}
