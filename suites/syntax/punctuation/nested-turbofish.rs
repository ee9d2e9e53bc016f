// `>>` closes two generic lists in a pattern's path.
//@ check-pass

fn is_absent(rows: Option<Vec<Vec<u8>>>) -> bool {
    match rows {
        None::<Vec<Vec<u8>>> => true,
        Option::<Vec<Vec<u8>>>::Some(_) => false,
    }
}

fn main() {}
