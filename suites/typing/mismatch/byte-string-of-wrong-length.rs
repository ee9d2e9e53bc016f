// A byte string must have the array's length.

fn is_riff(tag: &[u8; 4]) -> bool {
    match tag {
        b"WAV" => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
