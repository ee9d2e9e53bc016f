// A constant of a one-valued type makes later arms unreachable.

#![deny(unreachable_patterns)]

const DONE: () = ();

fn finish(result: ()) -> u8 {
    match result {
        DONE => 0,
        _ => 1,
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
