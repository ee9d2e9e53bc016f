// `..` alone fills a tuple, a variant, a struct and a slice.
//@ check-pass

struct Unit;

fn ignore(all: ((), Option<u8>, Unit, &[u8])) {
    if let ((..), Some(..), Unit { .. }, [..]) = all {}
}

fn main() {}
