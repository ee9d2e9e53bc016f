// An implicit mutable borrow passes through nested patterns.
//@ check-pass

fn zero(state: &mut Option<([u8; 2], bool)>) {
    if let Some(([first, _], dirty)) = state {
        *first = 0;
        *dirty = true;
    }
}

fn main() {}
