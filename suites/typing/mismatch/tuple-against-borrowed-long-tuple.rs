// A length mismatch is found behind a reference.

fn name(rows: &[(u32, String, bool)]) {
    for (id, name) in rows.iter() {}
    //~^ ERROR mismatched types
}

fn main() {}
