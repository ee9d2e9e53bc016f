// With nothing bound, the suggestion is `if let` rather than `let else`.

enum Door {
//~^ NOTE `Door` defined here
    Open,
    Closed,
    //~^ NOTE not covered
}

fn expect_open(door: Door) {
    let Door::Open = door;
    //~^ ERROR refutable pattern in local binding
    //~| NOTE pattern `Door::Closed` not covered
    //~| NOTE `let` bindings require an "irrefutable pattern", like a `struct` or an `enum` with
    //~| NOTE for more information, visit https://doc.rust-lang.org/book/ch19-02-refutability.html
    //~| NOTE the matched value is of type `Door`
    //~| HELP you might want to use `if let` to ignore the variant that isn't matched
}

fn main() {}
