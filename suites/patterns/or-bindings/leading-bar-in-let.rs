// A lone leading bar is not allowed in `let`.

fn main() {
    let | total = 12;
    //~^ ERROR `let` bindings require top-level or-patterns in parentheses
}
