// An `allow` on the match expression's statement covers its arms.
//@ check-pass

#![deny(unreachable_patterns)]

fn main() {
    #[allow(unreachable_patterns)]
    match 1u8 {
        _ => {}
        1 => {}
    }
}
