// A constant that a module lacks gets the similar name.

mod keys {
    pub const RETURN: u8 = 13;
}

fn submits(key: u8) -> bool {
    match key {
        keys::RETRUN => true,
        //~^ ERROR cannot find unit struct, unit variant or constant `RETRUN` in module `keys`
        _ => false,
    }
}

fn main() {}
