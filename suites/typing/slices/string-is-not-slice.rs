// A string cannot be matched as a slice of characters.

fn is_flag(arg: &str) -> bool {
    match arg {
        ['-', ..] => true,
        //~^ ERROR expected an array or slice, found `str`
        _ => false,
    }
}

fn main() {}
