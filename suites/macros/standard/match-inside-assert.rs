// A match inside `assert_eq!` is checked.
//@ edition: 2021

fn check(slot: Option<u8>) {
    assert_eq!(
        match slot {
        //~^ ERROR non-exhaustive patterns: `None` not covered
            Some(n) => n,
        },
        1,
        "unexpected {slot:?}"
    );
}

fn main() {}
