// A name bound by reference in one alternative and by value in another is inconsistent.

fn peek(result: Result<u8, u8>) {
    match result {
    //~^ NOTE this expression has type `Result<u8, u8>`
        Ok(ref byte) | Err(byte) => {}
        //~^ ERROR variable `byte` is bound inconsistently across alternatives separated by `|`
        //~| NOTE bound in different ways
        //~| NOTE first binding
        //~| ERROR mismatched types
        //~| NOTE expected `&u8`, found `u8`
        //~| NOTE first introduced with type `&u8` here
        //~| NOTE in the same arm, a binding must have the same type in all alternatives
        //~| HELP consider adding `ref`
    }
}

fn main() {}
