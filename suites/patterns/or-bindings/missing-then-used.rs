// Using a variable that one alternative lacks adds a possibly-uninitialised error.

enum Price {
    Fixed(u32),
    Free,
}

fn cents(price: Price) -> u32 {
    match price {
        Price::Fixed(cents) | Price::Free => cents,
        //~^ ERROR variable `cents` is not bound in all patterns
        //~| ERROR used binding `cents` is possibly-uninitialized
    }
}

fn main() {}
