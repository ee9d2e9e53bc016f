// The match must be on the variable that is assigned.

#![feature(loop_match)]

fn run(mut current: u8, previous: u8) {
    #[loop_match]
    loop {
        current = 'step: {
        //~^ ERROR invalid update of the `#[loop_match]` state
            match previous {
                0 => return,
                _ => 0,
            }
        }
    }
}

fn main() {}
