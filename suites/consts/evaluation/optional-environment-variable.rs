// A constant that depends on `option_env!` may go either way.
//@ check-pass

#![deny(unreachable_patterns)]

const IS_TAGGED: bool = option_env!("MATCHBOOK_SUITE_UNSET_TAG").is_some();

fn agrees(tagged: bool) -> bool {
    match tagged {
        true => false,
        IS_TAGGED => true,
    }
}

fn main() {}
