// A string and a byte string are each offered the other's spelling.

fn bytes(short: bool) -> &'static [u8] {
    match short {
        true => b"y",
        false => "yes",
        //~^ ERROR `match` arms have incompatible types
    }
}

fn text(short: bool) -> &'static str {
    match short {
        true => "y",
        false => b"yes",
        //~^ ERROR `match` arms have incompatible types
    }
}

fn main() {}
