// In 2024, `ref` may not be written under an implicit borrow.
//@ edition: 2024

fn length(name: &Option<String>) -> usize {
    match name {
        Some(ref text) => text.len(),
        //~^ ERROR cannot explicitly borrow within an implicitly-borrowing pattern
        //~| NOTE explicit `ref` binding modifier not allowed when implicitly borrowing
        //~| NOTE for more information, see
        //~| NOTE matching on a reference type with a non-reference pattern implicitly borrows the
        //~| NOTE this non-reference pattern matches on a reference type `&_`
        //~| HELP remove the unnecessary binding modifier
        None => 0,
    }
}

fn main() {}
