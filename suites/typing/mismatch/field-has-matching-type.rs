// When a field of the scrutinee has the pattern's type, using it is suggested.

enum Kind {
    File,
    Folder,
}

struct Entry {
    kind: Kind,
    size: u64,
}

fn is_file(entry: Entry) -> bool {
    match entry {
        Kind::File => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
