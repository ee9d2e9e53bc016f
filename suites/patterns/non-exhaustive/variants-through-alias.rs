// Variants named through an alias and directly are the same variants.
//@ check-pass

#![deny(unreachable_patterns)]

enum ConnectionState {
    Up,
    Down,
}

type Link = ConnectionState;

fn is_up(link: Link) -> bool {
    match link {
        Link::Up => true,
        ConnectionState::Down => false,
    }
}

fn main() {}
