// Empty braces match unit structs and unit variants.
//@ check-pass

struct Eof;

fn done(all: (Eof, Option<u8>)) -> bool {
    matches!(all, (Eof {}, None {}))
}

fn main() {}
