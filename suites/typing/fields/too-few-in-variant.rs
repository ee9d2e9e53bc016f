// A tuple variant with a field left out gets the `_` suggestion.

enum Move {
    To(i32, i32),
    //~^ NOTE tuple variant has 2 fields
    Stop,
}

fn x(step: Move) -> i32 {
    match step {
        Move::To(x) => x,
        //~^ ERROR this pattern has 1 field, but the corresponding tuple variant has 2 fields
        //~| NOTE expected 2 fields, found 1
        //~| HELP use `_` to explicitly ignore each field
        _ => 0,
    }
}

fn main() {}
