// A `VecDeque` gets no slicing suggestion.

fn only(items: std::collections::VecDeque<u8>) {
    if let [item] = items {}
    //~^ ERROR expected an array or slice, found `VecDeque<u8>`
}

fn main() {}
