// The parameters of a provided trait method are checked.
//@ edition: 2018

trait Sink {
    fn accept(&self, Ok(byte): Result<u8, ()>) -> u8 {
    //~^ ERROR refutable pattern in function argument
        byte
    }
}

fn main() {}
