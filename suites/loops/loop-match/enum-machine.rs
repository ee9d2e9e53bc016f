// Jumps to variants find their arms, through alternatives too.
//@ check-pass

#![feature(loop_match)]

enum Wash {
    Fill,
    Rinse,
    Spin,
    Done,
}

fn run(mut cycle: Wash) {
    #[loop_match]
    'machine: loop {
        cycle = 'next: {
            match cycle {
                Wash::Fill => {
                    #[const_continue]
                    break 'next Wash::Spin;
                }
                Wash::Rinse | Wash::Spin => Wash::Done,
                Wash::Done => break 'machine,
            }
        }
    }
}

fn main() {}
