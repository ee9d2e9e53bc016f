// `self` cannot be bound by `let`.

fn main() {
    let self = 1;
    //~^ ERROR expected unit struct, unit variant or constant, found module `self`
}
