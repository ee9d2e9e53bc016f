// `#[const_continue]` does not fold arithmetic.

#![feature(loop_match)]

fn run(mut row: u8) {
    #[loop_match]
    loop {
        row = 'scan: {
            match row {
                0 => {
                    #[const_continue]
                    break 'scan 1 + 1;
                    //~^ ERROR could not determine the target branch for this `#[const_continue]`
                }
                _ => return,
            }
        }
    }
}

fn main() {}
