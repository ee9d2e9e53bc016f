// A closure in the matched type is printed with its position.

fn main() {
    let hook = Some(|| 1);
    match hook {
    //~^ ERROR non-exhaustive patterns: `Some(_)` not covered
        None => {}
    }
}
