// The value suggested for a bare `break` follows the type.

fn ready() -> bool {
    loop {
        break;
        //~^ ERROR mismatched types
    }
}

fn next() -> Option<u8> {
    loop {
        break;
        //~^ ERROR mismatched types
    }
}

fn main() {}
