// An `else` whose every arm diverges is diverging.
//@ check-pass

fn get(slot: Option<u8>, fatal: bool) -> u8 {
    let Some(byte) = slot else {
        match fatal {
            true => panic!("empty"),
            false => return 0,
        }
    };
    byte
}

fn main() {}
