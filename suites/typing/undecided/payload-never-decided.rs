// A scrutinee whose type is never decided is an error, and its match is not checked.

fn main() {
    let slot = None;
    //~^ ERROR type annotations needed for `Option<_>`
    match slot {
        Some(_) => {}
    }
}
