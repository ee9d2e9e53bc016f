// The name before `@` binds the reference, and the subpattern peels it.
//@ check-pass
//@ edition: 2024

fn keep(slot: &Option<u8>) -> Option<&Option<u8>> {
    match slot {
        whole @ Some(inner) if *inner > 0 => Some(whole),
        _ => None,
    }
}

fn main() {}
