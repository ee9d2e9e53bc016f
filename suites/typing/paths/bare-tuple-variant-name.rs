// A tuple variant's bare name cannot be a binding.

fn is_present(slot: Option<u8>) -> bool {
    match slot {
        Some => true,
        //~^ ERROR match bindings cannot shadow tuple variants
        None => false,
    }
}

fn main() {}
