// A byte literal does not match a character.

fn is_tab(symbol: char) -> bool {
    match symbol {
        b'\t' => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
