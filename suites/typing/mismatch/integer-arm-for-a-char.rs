// An integer where a `char` is expected is taken for a `u8`.

fn sign(negative: bool) -> char {
    match negative {
        true => '-',
        false => 43,
        //~^ ERROR `match` arms have incompatible types
    }
}

fn main() {}
