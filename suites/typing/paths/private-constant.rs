// A private constant cannot be used as a pattern.

mod protocol {
    const MAGIC: u16 = 0xcafe;
}

fn is_ours(word: u16) -> bool {
    match word {
        protocol::MAGIC => true,
        //~^ ERROR constant `MAGIC` is private
        _ => false,
    }
}

fn main() {}
