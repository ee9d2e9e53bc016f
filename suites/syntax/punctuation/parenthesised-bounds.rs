// Range bounds take no parentheses.

fn is_mild(celsius: i8) -> bool {
    match celsius {
        (-5)..=(25) => true,
        //~^ ERROR range pattern bounds cannot have parentheses
        //~| ERROR range pattern bounds cannot have parentheses
        _ => false,
    }
}

fn main() {}
