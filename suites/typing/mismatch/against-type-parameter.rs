// A concrete pattern does not match a type parameter.

fn is_nothing<T>(value: T) -> bool {
    match value {
        None => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
