// The macro's name and the caller's do not clash in one pattern.
//@ check-pass

macro_rules! with_second {
    ($first:ident) => {
        ($first, item)
    };
}

fn first(pair: (u8, char)) -> u8 {
    let with_second!(item) = pair;
    item
}

fn main() {}
