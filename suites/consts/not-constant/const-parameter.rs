// A const parameter cannot be a pattern.

fn is_last<const LAST: usize>(index: usize) -> bool {
//~^ NOTE constant defined here
    match index {
        LAST => true,
        //~^ ERROR constant parameters cannot be referenced in patterns
        //~| NOTE can't be used in patterns
        _ => false,
    }
}

fn main() {}
