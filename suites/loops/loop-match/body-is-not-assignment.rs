// The loop's body must be one assignment.

#![feature(loop_match)]

fn run(phase: u8) {
    #[loop_match]
    loop {
        match phase {
        //~^ ERROR expected a single assignment expression
            _ => return,
        }
    }
}

fn main() {}
