// An arm with no value is offered the binding that has the right type.

fn or_zero(slot: Option<u8>) -> u8 {
    match slot {
        Some(value) => {
        //~^ ERROR mismatched types
            drop(0);
        }
        None => 0,
    }
}

fn widen(slot: Option<u8>) {
    let _ = match slot {
        None => 0u8,
        Some(value) => {}
        //~^ ERROR `match` arms have incompatible types
    };
}

fn either(left: u8, right: u8) -> u8 {}
//~^ ERROR mismatched types

fn main() {}
