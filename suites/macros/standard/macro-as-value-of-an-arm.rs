// A standard macro that expands to a block answers for the expected type itself.

fn printed(slot: Option<u8>) -> u8 {
    match slot {
        Some(value) => value,
        None => println!("empty"),
        //~^ ERROR mismatched types
    }
}

fn formatted(slot: Option<u8>) -> u8 {
    match slot {
        Some(value) => value,
        None => format!("empty"),
        //~^ ERROR mismatched types
    }
}

fn asserted(slot: Option<u8>) -> u8 {
    match slot {
        Some(value) => value,
        None => assert_eq!(1, 1),
        //~^ ERROR mismatched types
    }
}

fn main() {}
