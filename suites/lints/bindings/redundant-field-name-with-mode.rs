// The shorthand suggestion keeps `ref` and `mut`.
//@ check-pass

struct Buffer {
    data: Vec<u8>,
    cursor: usize,
}

fn read(buffer: Buffer) {
    let Buffer {
        data: ref data,
        //~^ WARN the `data:` in this pattern is redundant
        cursor: mut cursor,
        //~^ WARN the `cursor:` in this pattern is redundant
    } = buffer;
}

fn main() {}
