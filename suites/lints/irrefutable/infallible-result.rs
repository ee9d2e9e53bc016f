// `Ok` of a result that cannot fail always matches.
//@ check-pass

fn widen(result: Result<u64, std::convert::Infallible>) {
    if let Ok(wide) = result {}
    //~^ WARN irrefutable `if let` pattern
}

fn main() {}
