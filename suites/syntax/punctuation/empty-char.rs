// An empty character literal is reported in a pattern.

fn is_blank(symbol: char) -> bool {
    match symbol {
        '' => true,
        //~^ ERROR empty character literal
        _ => false,
    }
}

fn main() {}
