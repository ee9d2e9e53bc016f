// A value that ends in a brace still gets a suggestion.

fn columns(wide: bool) -> u8 {
    let Some(columns) = if wide { Some(132) } else { None };
    //~^ ERROR refutable pattern in local binding
    columns
}

fn main() {}
