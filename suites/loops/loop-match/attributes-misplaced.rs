// Each attribute belongs on one kind of expression.

#![feature(loop_match)]

fn main() {
    #[loop_match]
    //~^ ERROR `#[loop_match]` should be applied to a loop
    for _ in 0..2 {
        #[const_continue]
        //~^ ERROR `#[const_continue]` should be applied to a break expression
        continue;
    }
}
