// An `allow` on a parameter does not reach the check for variant names.

#![allow(non_snake_case)]

enum Unit {
    Metre,
}

fn convert(#[allow(bindings_with_variant_name)] Metre: Unit) {}
//~^ ERROR pattern binding `Metre` is named the same as one of the variants of the type `Unit`

fn main() {}
