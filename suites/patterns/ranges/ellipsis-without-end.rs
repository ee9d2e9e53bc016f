// `...` needs an end too.

fn is_adult(age: u8) -> bool {
    match age {
        18... => true,
        //~^ ERROR inclusive range with no end
        _ => false,
    }
}

fn main() {}
