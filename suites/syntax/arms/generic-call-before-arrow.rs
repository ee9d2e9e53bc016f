// A guard may end in `>` just before the arrow.
//@ check-pass

fn is_unset(slot: Option<u8>, strict: bool) -> bool {
    match strict {
        true if slot == None::<u8> => true,
        _ => false,
    }
}

fn main() {}
