// Arms that diverge decide nothing, so the first with a value is compared with what is expected.

fn returned(slot: Option<u8>) -> u8 {
    match slot {
        None => return 0,
        Some(_) => "some",
        //~^ ERROR mismatched types
    }
}

fn panicked(slot: Option<u8>) {
    let _: u8 = match slot {
        None => panic!(),
        Some(_) => "some",
        //~^ ERROR `match` arms have incompatible types
    };
}

fn in_a_block(slot: Option<u8>) -> u8 {
    match slot {
        None => {
            return 0;
        }
        Some(_) => "some",
        //~^ ERROR mismatched types
    }
}

fn main() {}
