// Every list in a pattern may end with a comma.
//@ check-pass

struct Tagged<T> { tag: T }

fn get(all: (Option<u8>, [u8; 1], Tagged<u8>)) {
    if let (Some(a,), [b,], Tagged::<u8,> { tag, },) = all {}
}

fn main() {}
