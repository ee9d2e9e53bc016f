// A guard must be dereferenced before it is matched.

fn is_set(slot: &std::sync::Mutex<Option<u8>>) -> bool {
    match slot.lock().unwrap() {
        Some(_) => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
