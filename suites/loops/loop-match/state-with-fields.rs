// The state cannot be an enum with fields.

#![feature(loop_match)]

fn run(mut pending: Option<u8>) {
    #[loop_match]
    loop {
        pending = 'poll: {
        //~^ ERROR this `#[loop_match]` state value has type `Option<u8>`, which is not supported
            match pending {
                Some(_) => None,
                None => return,
            }
        }
    }
}

fn main() {}
