// An associated type is known from a where clause.
//@ edition: 2021

trait Sensor {
    type Reading;
    fn read(&self) -> Self::Reading;
}

fn alarm<S>(sensor: &S) -> bool
where
    S: Sensor<Reading = Option<bool>>,
{
    match sensor.read() {
    //~^ ERROR non-exhaustive patterns: `Some(false)` not covered
        Some(tripped @ true) => tripped,
        None => false,
    }
}

fn main() {}
