// Booleans and characters can be states.
//@ check-pass

#![feature(loop_match)]

fn run(mut open: bool, mut grade: char) {
    #[loop_match]
    'first: loop {
        open = 'door: {
            match open {
                true => {
                    #[const_continue]
                    break 'door false;
                }
                false => break 'first,
            }
        }
    }
    #[loop_match]
    loop {
        grade = 'mark: {
            match grade {
                'b'..='f' => {
                    #[const_continue]
                    break 'mark 'a';
                }
                _ => return,
            }
        }
    }
}

fn main() {}
