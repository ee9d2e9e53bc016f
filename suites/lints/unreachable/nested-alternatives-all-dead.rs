// An inner or-pattern whose alternatives are all dead is reported whole.

#![deny(unreachable_patterns)]

fn pick(cell: Option<u8>) {
    match cell {
        Some(0..=9) => {}
        Some(1 | 2) | None => {}
        //~^ ERROR unreachable pattern
        _ => {}
    }
}

fn main() {}
