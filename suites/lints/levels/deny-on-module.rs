// A module's level reaches the functions inside and no others.

#[deny(unreachable_patterns)]
mod strict {
    fn parity(n: u8) -> u8 {
        match n {
            _ => 0,
            1 => 1,
            //~^ ERROR unreachable pattern
        }
    }
}

fn lenient(n: u8) -> u8 {
    match n {
        _ => 0,
        1 => 1,
    }
}

fn main() {}
