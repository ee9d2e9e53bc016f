// `#[const_continue]` must target a `#[loop_match]` block.

#![feature(loop_match)]

fn pick() -> u8 {
    'choice: {
        #[const_continue]
        break 'choice 1;
        //~^ ERROR `#[const_continue]` must break to a labeled block that participates in a
    }
}

fn main() {}
