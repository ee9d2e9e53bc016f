// Generic arguments in a pattern need `::`.

fn get(slot: Option<u8>) -> u8 {
    match slot {
        Some<u8>(byte) => byte,
        //~^ ERROR generic args in patterns require the turbofish syntax
        _ => 0,
    }
}

fn main() {}
