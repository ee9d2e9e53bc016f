// The generic arguments of a field are part of the expression that stands as a pattern.
fn main() {
    let limits.upper::<u8> = 1;
    //~^ ERROR expected a pattern, found an expression
    //~| ERROR field expressions cannot have generic arguments
}
