// The rest of a tuple cannot be bound.

fn head(pair: (u8, u8)) {
    let (head, tail @ ..) = pair;
    //~^ ERROR `tail @` is not allowed in a tuple
    //~| NOTE this is only allowed in slice patterns
    //~| HELP remove this and bind each tuple field independently
    //~| HELP if you don't need to use the contents of tail, discard the tuple's remaining fields
    //~| ERROR `..` patterns are not allowed here
    //~| NOTE only allowed in tuple, tuple struct, and slice patterns
}

fn main() {}
