// Each implicit borrow on the way is written out in the suggestion.
//@ edition: 2024

fn inner(nested: &Option<&(u8, u8)>) {
    if let Some((mut low, high)) = nested {}
    //~^ ERROR cannot mutably bind by value within an implicitly-borrowing pattern
}

fn main() {}
