// A dot in a variant's path makes it an expression.

enum Light {
    On,
    Off,
}

fn is_on(light: Light) -> bool {
    match light {
        Light.On => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
