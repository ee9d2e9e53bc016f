// Jumps to literals and constants find a range or the wildcard.
//@ check-pass

#![feature(loop_match)]

const HALT: i32 = -1;

fn run(mut line: i32) {
    #[loop_match]
    loop {
        line = 'goto: {
            match line {
                0 => {
                    #[const_continue]
                    break 'goto 15;
                }
                10..20 => {
                    #[const_continue]
                    break 'goto HALT;
                }
                _ => return,
            }
        }
    }
}

fn main() {}
