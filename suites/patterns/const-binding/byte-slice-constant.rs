// A slice constant leaves slices of other lengths.

const MAGIC: &[u8] = b"PK";

fn sniff(header: &[u8]) {
    let MAGIC = header;
    //~^ ERROR refutable pattern in local binding
}

fn main() {}
