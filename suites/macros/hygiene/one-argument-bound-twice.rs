// A name passed once and bound twice is a duplicate.

macro_rules! twins {
    ($name:ident) => {
        ($name, $name)
    };
}

fn main() {
    let twins!(side) = (2, 2);
    //~^ ERROR identifier `side` is bound more than once in the same pattern
}
