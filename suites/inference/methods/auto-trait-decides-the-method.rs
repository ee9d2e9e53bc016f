// A method whose bound on an auto trait fails gives way to a trait's method of the same name.
//@ check-pass

struct Handle<T>(T);

impl<T: Send> Handle<T> {
    fn shared(&self) -> u8 {
        1
    }
}

trait Fallback {
    fn shared(&self) -> bool {
        false
    }
}

impl<T> Fallback for Handle<T> {}

fn count(handle: Handle<*const u8>) -> u8 {
    match handle.shared() {
        true => 1,
        false => 0,
    }
}

fn main() {}
