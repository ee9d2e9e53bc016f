// After a `#[const_continue]` to a generic constant, the function's other jumps are not looked at.

#![feature(loop_match)]
#![allow(incomplete_features)]

trait Start {
    const STATE: u8;
}

fn run<T: Start>(mut state: u8) {
    #[loop_match]
    loop {
        state = 'next: {
            match state {
                0 => {
                    #[const_continue]
                    break 'next T::STATE;
                    //~^ ERROR could not determine the target branch for this `#[const_continue]`
                }
                _ => {
                    #[const_continue]
                    break 'next state;
                }
            }
        }
    }
}

fn main() {}
