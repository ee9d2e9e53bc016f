// `:` in a variant's path is corrected to `::`.

enum Light {
    On,
    Off,
}

fn is_on(light: Light) -> bool {
    match light {
        Light:On => true,
        //~^ ERROR expected one of `@` or `|`, found `:`
        _ => false,
    }
}

fn main() {}
