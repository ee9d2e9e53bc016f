// The note for an enum made by a macro points into the macro.

macro_rules! states {
    ($name:ident: $($state:ident)*) => {
        enum $name {
            $($state),*
        }
    };
}

states!(Pump: Idle Priming Running);

fn is_busy(pump: Pump) -> bool {
    match pump {
    //~^ ERROR non-exhaustive patterns: `Pump::Priming` not covered
        Pump::Idle => false,
        Pump::Running => true,
    }
}

fn main() {}
