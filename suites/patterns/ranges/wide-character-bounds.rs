// Bounds may be any characters.
//@ check-pass

#![deny(unreachable_patterns)]

fn script(symbol: char) -> u8 {
    match symbol {
        'ぁ'..='ゖ' => 1,
        'ァ'..='ヺ' => 2,
        '😀'..='🙏' => 3,
        _ => 0,
    }
}

fn main() {}
