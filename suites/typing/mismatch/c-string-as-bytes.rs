// A C string is matched through its bytes.
//@ check-pass
//@ edition: 2021

fn is_shell(name: &std::ffi::CStr) -> bool {
    match name.to_bytes() {
        b"sh" | [b'b', b'a', ..] => true,
        _ => false,
    }
}

fn main() {}
