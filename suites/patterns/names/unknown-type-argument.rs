// An unknown type argument is reported before the pattern's own path, as a missing parameter.
fn check(value: Option<u8>) {
    if let Present::<Payload>(_) = value {}
    //~^ ERROR cannot find type `Payload` in this scope
    //~| ERROR cannot find tuple struct or tuple variant `Present` in this scope
}

fn main() {}
