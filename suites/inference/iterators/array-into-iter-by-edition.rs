// An array's `into_iter` yields references before 2021 and values after.
//@ revisions: e2018 e2021
//@[e2018] edition: 2018
//@[e2021] edition: 2021

#![allow(array_into_iter)]

fn main() {
    match [true, false].into_iter().next() {
    //[e2018]~^ ERROR non-exhaustive patterns: `Some(&false)` not covered
    //[e2021]~^^ ERROR non-exhaustive patterns: `Some(false)` not covered
        Some(true) | None => {}
    }
}
