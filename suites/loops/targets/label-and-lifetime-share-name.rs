// A label may be spelled like a lifetime in scope.
//@ check-pass

fn first<'a>(words: &'a [&'a str]) -> &'a str {
    'a: loop {
        break 'a words[0];
    }
}

fn main() {}
