// `&` cannot strip a reference that only the binding mode supplies.

fn value(slot: &Option<u8>) -> u8 {
    match slot {
        Some(&byte) => byte,
        //~^ ERROR mismatched types
        None => 0,
    }
}

fn main() {}
