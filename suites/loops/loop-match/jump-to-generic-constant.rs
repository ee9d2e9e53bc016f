// `#[const_continue]` cannot jump to a const parameter.

#![feature(loop_match)]

fn run<const ENTRY: u8>(mut address: u8) {
    #[loop_match]
    loop {
        address = 'jump: {
            match address {
                0 => {
                    #[const_continue]
                    break 'jump ENTRY;
                    //~^ ERROR could not determine the target branch for this `#[const_continue]`
                }
                _ => return,
            }
        }
    }
}

fn main() {}
