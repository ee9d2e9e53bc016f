// A string pattern does not match a byte slice.

fn is_gif(magic: &[u8]) -> bool {
    match magic {
        "GIF89a" => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
