// An unused name in a `let` or-pattern is reported.

#![deny(unused_variables)]

fn main() {
    let ((0, spare) | (spare, _)) = (1u8, 2u8);
    //~^ ERROR unused variable: `spare`
}
