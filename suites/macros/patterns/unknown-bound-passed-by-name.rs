// An unknown bound that a macro was handed gets no advice to destructure a range.
macro_rules! up_to {
    ($limit:ident) => { 0..=$limit };
}

fn main() {
    let _ = matches!(5, up_to!(ceiling));
    //~^ ERROR cannot find value `ceiling` in this scope
}
