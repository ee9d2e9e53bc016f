// A pattern macro must expand to exactly one pattern.

macro_rules! signs {
    () => {
        '+', '-'
        //~^ ERROR macro expansion ignores `,` and any tokens following
    };
}

fn is_sign(symbol: char) -> bool {
    match symbol {
        signs!() => true,
        _ => false,
    }
}

fn main() {}
