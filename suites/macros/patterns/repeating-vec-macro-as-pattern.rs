// A repeating `vec!` expands to a function call, which is no pattern.

fn is_blank(bytes: Vec<u8>) -> bool {
    if let vec![0; 4] = bytes { true } else { false }
    //~^ ERROR expected a pattern, found a function call
}

fn main() {}
