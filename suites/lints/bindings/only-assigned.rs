// A binding that is assigned to and never read is unused.

#![deny(unused_variables)]
#![allow(unused_assignments)]

fn reset(result: Result<u8, u8>) {
    let (Ok(mut code) | Err(mut code)) = result;
    //~^ ERROR variable `code` is assigned to, but never used
    code = 0;
}

fn main() {}
