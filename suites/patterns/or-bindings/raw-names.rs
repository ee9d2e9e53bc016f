// A variable named by a keyword keeps its `r#` in the errors about its bindings.
fn main() {
    let (r#type, r#type) = (1, 2);
    //~^ ERROR identifier `r#type` is bound more than once in the same pattern
    let (Ok(r#in) | Err(_)) = Ok::<u8, u8>(1);
    //~^ ERROR variable `r#in` is not bound in all patterns
}
