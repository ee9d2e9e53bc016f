// A label named by a keyword keeps its `r#` when it is not declared.
//@ edition: 2021

fn main() {
    loop {
        break 'r#match;
        //~^ ERROR use of undeclared label `'r#match`
    }
}
