// `=` in an arm is corrected to `=>`.

fn width(tab: bool) -> u8 {
    match tab {
        true = 4,
        //~^ ERROR expected one of `...`, `..=`, `..`, `=>`, `if`, or `|`, found `=`
        false => 1,
    }
}

fn main() {}
