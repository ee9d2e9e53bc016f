// A tuple variant without fields is a constant that `#[const_continue]` can jump to.
//@ check-pass

#![feature(loop_match)]
#![allow(incomplete_features)]

enum Step {
    Start(),
    Done(),
}

fn main() {
    let mut step = Step::Start();
    #[loop_match]
    loop {
        step = 'next: {
            match step {
                Step::Start() => {
                    #[const_continue]
                    break 'next Step::Done();
                }
                Step::Done() => return,
            }
        }
    }
}
