// The attributes belong on expressions, and each other target is named.

#![feature(loop_match)]

#[loop_match]
//~^ ERROR `#[loop_match]` attribute cannot be used on structs
struct Machine;

#[loop_match]
//~^ ERROR `#[loop_match]` attribute cannot be used on inherent impl blocks
impl Machine {
    #[const_continue]
    //~^ ERROR `#[const_continue]` attribute cannot be used on inherent methods
    fn step(&self) {
        #[loop_match]
        //~^ ERROR `#[loop_match]` attribute cannot be used on statements
        let state = 0;
        #[const_continue]
        //~^ ERROR `#[const_continue]` attribute cannot be used on closures
        || state;
    }
}

fn main() {}
