// An element and a subslice have different types.

fn tail(path: &[u32]) {
    match path {
        [rest] | [_, rest @ ..] => {}
        //~^ ERROR mismatched types
        [] => {}
    }
}

fn main() {}
