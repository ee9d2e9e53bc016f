// A name bound inside a macro is not visible to the caller.

macro_rules! some_value {
    () => {
        Some(value)
    };
}

fn get(slot: Option<u8>) -> u8 {
    match slot {
        some_value!() => value,
        //~^ ERROR cannot find value `value` in this scope
        None => 0,
    }
}

fn main() {}
