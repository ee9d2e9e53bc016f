// A modifier that a macro writes under the caller's implicit borrow is reported there.
//@ edition: 2024

macro_rules! counter {
    ($name:ident) => {
        mut $name
        //~^ ERROR cannot mutably bind by value within an implicitly-borrowing pattern
    };
}

fn start(pair: &(u8, u8)) {
    let (counter!(count), _) = pair;
}

fn main() {}
