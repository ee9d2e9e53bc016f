// Null and other pointers made from integers are patterns.
//@ check-pass

const NULL: *const u8 = std::ptr::null();
const FAILED: *const u8 = usize::MAX as *const u8;

fn is_mapped(address: *const u8) -> bool {
    match address {
        NULL | FAILED => false,
        _ => true,
    }
}

fn main() {}
