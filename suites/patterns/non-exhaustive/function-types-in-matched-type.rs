// Function pointers and trait objects are printed in the matched type.

fn call(handlers: (Option<fn(&str) -> bool>, &mut (dyn FnMut(u8) + Send))) {
    match handlers {
    //~^ ERROR non-exhaustive patterns: `(Some(_), _)` not covered
        (None, _) => {}
    }
}

fn main() {}
