// A struct with an unsized tail can be matched behind a reference.
//@ check-pass

struct Packet<T: ?Sized> {
    kind: u8,
    body: T,
}

fn first(packet: &Packet<[u8]>) -> u8 {
    match packet {
        Packet {
            body: [first, ..], ..
        } => *first,
        Packet { kind, body: [] } => *kind,
    }
}

fn main() {}
