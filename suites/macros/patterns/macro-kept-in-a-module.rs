// A pattern macro that stays inside its module needs `#[macro_use]`.
mod shapes {
    macro_rules! triple { () => { (_, _, _) }; }
}

fn main() {
    let triple!() = (1, 2, 3);
    //~^ ERROR cannot find macro `triple` in this scope
}
