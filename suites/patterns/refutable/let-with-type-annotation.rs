// The `let else` suggestion goes after the value even when the type is written out.

fn main() {
    let Some(width): Option<usize> = None;
    //~^ ERROR refutable pattern in local binding
}
