// Top-level alternatives need parentheses in `let else` too.

fn small(n: u8) {
    let 1 | 2 = n else { return };
    //~^ ERROR `let` bindings require top-level or-patterns in parentheses
}

fn main() {}
