// A variant is irrefutable when all the others are empty.
//@ check-pass

enum Disabled {}

enum Store {
    Memory(Vec<u8>),
    Disk(Disabled),
    Cloud { region: String, client: Disabled },
}

fn bytes(store: Store) -> Vec<u8> {
    let Store::Memory(bytes) = store;
    bytes
}

fn main() {}
