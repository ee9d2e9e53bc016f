// `#[const_continue]` needs a constant.

#![feature(loop_match)]

fn run(mut opcode: u8, fetched: u8) {
    #[loop_match]
    loop {
        opcode = 'dispatch: {
            match opcode {
                0 => {
                    #[const_continue]
                    break 'dispatch fetched;
                    //~^ ERROR could not determine the target branch for this `#[const_continue]`
                }
                _ => return,
            }
        }
    }
}

fn main() {}
