// `()` does not match a result that carries a value.

fn wrote(result: std::io::Result<usize>) -> bool {
    match result {
        Ok(()) => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
