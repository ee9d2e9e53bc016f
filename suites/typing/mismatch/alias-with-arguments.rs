// A generic alias names the variants of its enum.
//@ check-pass

type Fallible<T> = Result<T, ()>;

fn get(result: Fallible<u8>) -> u8 {
    match result {
        Fallible::<u8>::Ok(n) => n,
        Fallible::Err(()) => 0,
    }
}

fn main() {}
