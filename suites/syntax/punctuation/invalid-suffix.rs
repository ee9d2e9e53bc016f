// A number with an unknown suffix is taken for a name that starts with a digit.

fn is_wide(pixels: u32) -> bool {
    match pixels {
        1920px => true,
        //~^ ERROR expected identifier, found `1920px`
        _ => false,
    }
}

fn main() {}
