// A literal in one field leaves the other values of that field uncovered.

struct Header {
    version: u8,
    length: u16,
    checksum: u32,
}

fn length(header: Header) -> u16 {
    let Header {
    //~^ ERROR refutable pattern in local binding
        version: 4, length, ..
    } = header;
    length
}

fn main() {}
