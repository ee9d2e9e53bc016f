// A name must have one type in all alternatives.

enum Id {
    Number(u64),
    Name(String),
}

fn show(id: Id) {
    match id {
    //~^ NOTE this expression has type `Id`
        Id::Number(key) | Id::Name(key) => {}
        //~^ ERROR mismatched types
        //~| NOTE expected `u64`, found `String`
        //~| NOTE first introduced with type `u64` here
        //~| NOTE in the same arm, a binding must have the same type in all alternatives
    }
}

fn main() {}
