// A string literal does not match an owned `String`.

fn is_help(flag: String) -> bool {
    match flag {
        "--help" => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
