// A pattern's path may start with `::`.
//@ check-pass

fn is_none(slot: Option<u8>) -> bool {
    match slot {
        ::std::option::Option::None => true,
        ::std::option::Option::Some(..) => false,
    }
}

fn main() {}
