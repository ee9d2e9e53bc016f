// The fix for `&a...b` adds parentheses.
//@ edition: 2021

fn is_digit(byte: &u8) -> bool {
    match byte {
        &b'0'...b'9' => true,
        //~^ ERROR `...` range patterns are deprecated
        _ => false,
    }
}

fn main() {}
