// A match in a closure body is checked.

fn main() {
    let describe = |alive: bool| match alive {
    //~^ ERROR non-exhaustive patterns: `true` not covered
        false => "dead",
    };
}
