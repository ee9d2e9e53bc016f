// The missing variant is named, labelled in the enum and offered as an arm.

enum Light {
//~^ NOTE `Light` defined here
    Red,
    Amber,
    //~^ NOTE not covered
    Green,
}

fn may_go(light: Light) -> bool {
    match light {
    //~^ ERROR non-exhaustive patterns: `Light::Amber` not covered
    //~| NOTE pattern `Light::Amber` not covered
    //~| NOTE the matched value is of type `Light`
        Light::Red => false,
        Light::Green => true,
        //~^ HELP ensure that all possible cases are being handled by adding a match arm with a
    }
}

fn main() {}
