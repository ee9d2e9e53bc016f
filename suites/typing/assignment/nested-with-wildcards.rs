// `_` and `..` work at any depth on the left.
//@ check-pass

struct Reply {
    code: u16,
    body: (String, usize),
}

fn read(reply: Reply) {
    let (code, length);
    Reply {
        code,
        body: (_, length),
    } = reply;
    (..) = (code, length);
    _ = code;
}

fn main() {}
