// Nothing lies below the null character.

fn impossible(symbol: char) -> bool {
    match symbol {
        ..'\0' => true,
        //~^ ERROR exclusive upper bound for a range bound cannot be the minimum
        _ => false,
    }
}

fn main() {}
