// A `#[const_continue]` to a label that does not exist is also said to miss its `#[loop_match]`.

#![feature(loop_match)]
#![allow(incomplete_features, unused_labels)]

fn run(mut state: u8) {
    #[loop_match]
    loop {
        state = 'next: {
            match state {
                0 => {
                    #[const_continue]
                    break 'step 1;
                    //~^ ERROR use of undeclared label `'step`
                    //~| ERROR `#[const_continue]` must break to a labeled block that participates in a `#[loop_match]`
                }
                _ => return,
            }
        }
    }
}

fn main() {}
