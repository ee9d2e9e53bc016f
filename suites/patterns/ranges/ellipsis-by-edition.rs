// `...` is a warning before the 2021 edition and an error from then on.
//@ revisions: e2018 e2021
//@[e2018] edition: 2018
//@[e2018] check-pass
//@[e2021] edition: 2021

fn is_success(status: u16) -> bool {
    match status {
        200...299 => true,
        //[e2018]~^ WARN `...` range patterns are deprecated
        //[e2018]~| WARN this is accepted in the current edition (Rust 2018) but is a hard error in
        //[e2021]~^^^ ERROR `...` range patterns are deprecated
        _ => false,
    }
}

fn main() {}
