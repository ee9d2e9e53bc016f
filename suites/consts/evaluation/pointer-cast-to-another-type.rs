// A byte read through a pointer to a wider integer is not that integer.
//@ check-pass

const LOW: u8 = unsafe { *(&0x0102u16 as *const u16 as *const u8) } - 2;

fn is_zero(byte: u8) -> bool {
    match byte {
        LOW => true,
        1.. => false,
    }
}

fn main() {}
