// `classify` returns a standard enum.
//@ edition: 2021

use std::num::FpCategory;

fn is_usable(value: f64) -> bool {
    match (value * 2.0).sqrt().classify() {
    //~^ ERROR non-exhaustive patterns: `FpCategory::Infinite` and `FpCategory::Subnormal` not
        FpCategory::Normal | FpCategory::Zero => true,
        FpCategory::Nan => false,
    }
}

fn main() {}
