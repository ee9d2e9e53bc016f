// A refutable `let` with no value gets no `let else` suggestion.

fn main() {
    let Some(limit): Option<u32>;
    //~^ ERROR refutable pattern in local binding
}
