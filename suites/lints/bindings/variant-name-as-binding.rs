// A binding named like a variant of the matched enum is denied by default.

#![allow(non_snake_case)]

enum Power {
    On,
    Off,
}

fn watts(power: Power) -> u8 {
    match power {
        Power::On => 60,
        Off => 0,
        //~^ ERROR pattern binding `Off` is named the same as one of the variants of the type
        //~| NOTE `#[deny(bindings_with_variant_name)]` on by default
        //~| HELP to match on the variant, qualify the path
    }
}

fn main() {}
