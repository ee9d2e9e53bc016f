// A bound on an associated type carries the item type.
//@ edition: 2021

fn any_set(rows: impl Iterator<Item: IntoIterator<Item = bool>>) {
    for row in rows {
        for cell in row {
            match cell {
            //~^ ERROR non-exhaustive patterns: `false` not covered
                true => return,
            }
        }
    }
}

fn main() {}
