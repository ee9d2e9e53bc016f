// A swapped `@` with `ref` keeps the mode in the suggestion.

fn keep(slot: Option<u8>) {
    if let Some(1..) @ ref whole = slot {}
    //~^ ERROR pattern on wrong side of `@`
}

fn main() {}
