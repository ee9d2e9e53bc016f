// A use in the guard counts as a use of the partly bound variable.

fn is_large(size: Option<u64>) -> bool {
    match size {
        Some(bytes) | None if bytes > 4096 => true,
        //~^ ERROR variable `bytes` is not bound in all patterns
        //~| ERROR used binding `bytes` is possibly-uninitialized
        _ => false,
    }
}

fn main() {}
