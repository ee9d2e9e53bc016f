// The missing characters are escaped and split around the surrogates.

fn width(symbol: char) -> u8 {
    match symbol {
    //~^ ERROR non-exhaustive patterns: `'\u{80}'..='\u{d7ff}'` and `'\u{e000}'..='\u{10ffff}'` not
        '\0'..='\x7f' => 1,
    }
}

fn main() {}
