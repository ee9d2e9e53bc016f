// `gen` stops being a binding in the 2024 edition.
//@ revisions: e2021 e2024
//@[e2021] edition: 2021
//@[e2021] check-pass
//@[e2024] edition: 2024

fn main() {
    let gen = 3;
    //[e2024]~^ ERROR expected identifier, found reserved keyword `gen`
}
