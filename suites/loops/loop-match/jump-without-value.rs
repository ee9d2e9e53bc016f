// `#[const_continue]` needs a label and a value.

#![feature(loop_match)]

fn run(mut armed: bool) {
    #[loop_match]
    'machine: loop {
        armed = 'next: {
            match armed {
                true => {
                    #[const_continue]
                    break 'machine;
                    //~^ ERROR `#[const_continue]` must break to a labeled block that participates
                }
                false => true,
            }
        }
    }
}

fn main() {}
