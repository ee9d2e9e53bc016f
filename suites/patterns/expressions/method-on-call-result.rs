// A method on a call's result is not recovered as an expression.

fn limits() -> Vec<u8> {
    Vec::new()
}

fn is_count(count: usize) -> bool {
    match count {
        limits().len() => true,
        //~^ ERROR expected one of `=>`, `if`, or `|`, found `.`
        _ => false,
    }
}

fn main() {}
