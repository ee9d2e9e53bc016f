// A literal on the left of `let` gets the suggestion to start the name with an underscore.

fn main() {
    let retries = 3u8;
    let 3 = retries;
    //~^ ERROR refutable pattern in local binding
    //~| NOTE patterns `0_u8..=2_u8` and `4_u8..=u8::MAX` not covered
    //~| NOTE `let` bindings require an "irrefutable pattern", like a `struct` or an `enum` with
    //~| NOTE for more information, visit https://doc.rust-lang.org/book/ch19-02-refutability.html
    //~| NOTE the matched value is of type `u8`
    //~| HELP you might want to use `if let` to ignore the variants that aren't matched
    //~| HELP alternatively, you could prepend the pattern with an underscore to define a new named
}
