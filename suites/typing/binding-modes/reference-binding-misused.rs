// A binding that is a reference is offered a dereference or a conversion.

fn reset(slot: &mut Option<u8>) {
    if let Some(value) = slot {
        value = 0;
        //~^ ERROR mismatched types
    }
}

fn name(slot: &Option<String>) -> String {
    match slot {
        Some(text) => text,
        //~^ ERROR mismatched types
        None => String::new(),
    }
}

fn tail(bytes: &[u8]) {
    if let [_, rest @ ..] = bytes {
        let _: Vec<u8> = rest;
        //~^ ERROR mismatched types
    }
}

fn main() {}
