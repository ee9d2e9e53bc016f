// A pattern macro that is defined after its only call should be moved up.
fn main() {
    let pair!() = (1, 2);
    //~^ ERROR cannot find macro `pair` in this scope
}

macro_rules! pair { () => { (_, _) }; }
