// A call whose result is empty only through a private field may return, so a variable after it can be unused.

#![deny(unused_variables)]

mod sealed {
    pub struct Never(std::convert::Infallible);

    pub fn forever() -> Never {
        loop {}
    }
}

fn main() {
    sealed::forever();
    let status = 1;
    //~^ ERROR unused variable: `status`
}
