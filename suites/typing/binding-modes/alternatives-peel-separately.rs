// Each alternative peels references by itself.
//@ check-pass
//@ edition: 2024

fn is_blank(cell: &Option<u8>) -> bool {
    match cell {
        &None | Some(0) => true,
        &Some(_) => false,
    }
}

fn main() {}
