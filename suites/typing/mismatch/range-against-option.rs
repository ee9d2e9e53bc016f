// A range needs wrapping in `Some`.

fn is_minor(age: Option<u8>) -> bool {
    match age {
        0..18 => true,
        //~^ ERROR mismatched types
        //~| ERROR mismatched types
        _ => false,
    }
}

fn main() {}
