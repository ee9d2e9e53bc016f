// Nested matches are each reported.

fn cell(row: Option<u8>, wrap: bool) -> u8 {
    match row {
    //~^ ERROR non-exhaustive patterns: `None` not covered
        Some(index) => match wrap {
        //~^ ERROR non-exhaustive patterns: `false` not covered
            true => index % 8,
        },
    }
}

fn main() {}
