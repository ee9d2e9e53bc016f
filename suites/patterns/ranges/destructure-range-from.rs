// An open range gets the `RangeFrom` suggestion.

fn main() {
    let first.. = 10..;
    //~^ ERROR cannot find value `first` in this scope
}
