// An array constant does not match a slice.

const BOM: [u8; 3] = [0xef, 0xbb, 0xbf];

fn is_bom(start: &[u8]) -> bool {
    match start {
        BOM => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
