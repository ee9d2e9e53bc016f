// An unused name is reported once, at all its alternatives.

#![deny(unused_variables)]

pub fn finished(result: Result<u8, u8>) -> bool {
    match result {
        Ok(code) | Err(code) => true,
        //~^ ERROR unused variable: `code`
    }
}

fn main() {}
