// A callable scrutinee is offered a call for a pattern with fields, but not for a literal or a unit variant.

fn next() -> Option<u8> { None }

fn poll(source: &dyn Fn(u8) -> Option<u8>, other: impl Fn() -> Option<u8>) {
    if let None = next {}
    //~^ ERROR mismatched types
    if let Some(_) = source {}
    //~^ ERROR mismatched types
    if let Some(_) = other {}
    //~^ ERROR mismatched types
    if let Some(_) = || Some(1) {}
    //~^ ERROR mismatched types
}

fn main() {}
