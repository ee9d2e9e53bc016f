// A string literal does not match through a second reference.

fn is_stop(word: &&str) -> bool {
    match word {
        "stop" => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
