// A leading bar is allowed in arms, in `if let` and in nested patterns.
//@ check-pass

fn classify(byte: Option<u8>) -> u8 {
    if let | None | Some(0) = byte {
        return 0;
    }
    match byte {
        | Some(| 9 | 10)
        | Some(32) => 1,
        | _ => 2,
    }
}

fn main() {}
