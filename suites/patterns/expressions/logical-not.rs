// `!flag` is not a pattern.

fn differs(found: bool, flag: bool) -> bool {
    match found {
        !flag => true,
        //~^ ERROR expected `,` following `match` arm
        //~| ERROR `!` patterns are experimental
        //~| ERROR mismatched types
        _ => false,
    }
}

fn main() {}
