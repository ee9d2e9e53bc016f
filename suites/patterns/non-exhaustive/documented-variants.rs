// Doc comments and attributes between variants are elided in the note.

/// How a file is opened.
#[derive(Debug)]
pub enum Open {
    /// For reading only.
    ///
    /// The file must exist.
    Read,
    /// For writing.
    #[allow(dead_code)]
    Write { truncate: bool },
    /// For adding to the end.
    Append,
}

fn flag(open: Open) -> char {
    match open {
    //~^ ERROR non-exhaustive patterns: `Open::Write { .. }` and `Open::Append` not covered
        Open::Read => 'r',
    }
}

fn main() {}
