// Byte strings cannot be bounds.

fn shard(key: &[u8]) -> u8 {
    match key {
        b"a"..b"n" => 0,
        //~^ ERROR only `char` and numeric types are allowed in range patterns
        _ => 1,
    }
}

fn main() {}
