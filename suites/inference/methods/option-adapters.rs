// `as_deref`, `zip` and `transpose` reshape what is matched.
//@ check-pass
//@ edition: 2021

#![deny(unreachable_patterns)]

fn greet(name: &Option<String>, age: Option<Result<u8, ()>>) -> u8 {
    let Ok(age) = age.transpose() else { return 0 };
    match name.as_deref().zip(age) {
        Some(("root", _)) => 1,
        Some((_, ..18)) => 2,
        Some((_, 18..)) | None => 3,
    }
}

fn main() {}
