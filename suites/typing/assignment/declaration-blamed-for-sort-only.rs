// A variable's declaration is blamed for a value of another sort, but not for one of another length or mutability.

fn main() {
    let mut pair = (1u8, 2u8);
    pair = (1, 2, 3);
    //~^ ERROR mismatched types
    let mut cell = &mut 1u8;
    cell = &2u8;
    //~^ ERROR mismatched types
    let mut items = vec![1u8];
    items = true;
    //~^ ERROR mismatched types
}
