// A public field of a partly private tuple struct is matched by number.
//@ check-pass

mod ids {
    pub struct Handle(pub u32, u8);
}

fn index(handle: ids::Handle) -> u32 {
    let ids::Handle { 0: index, .. } = handle;
    index
}

fn main() {}
