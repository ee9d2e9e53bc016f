// No statement may come before the assignment.

#![feature(loop_match)]

fn run(mut phase: u8, mut ticks: u32) {
    #[loop_match]
    loop {
        ticks += 1;
        //~^ ERROR statements are not allowed in this position within a `#[loop_match]`
        phase = 'next: {
            match phase {
                _ => return,
            }
        }
    }
}

fn main() {}
