// `->` in an arm is corrected to `=>`.

fn bit(flag: bool) -> u8 {
    match flag {
        true -> 1,
        //~^ ERROR expected one of `...`, `..=`, `..`, `=>`, `if`, or `|`, found `->`
        false => 0,
    }
}

fn main() {}
