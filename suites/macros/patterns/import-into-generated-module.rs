// A module that a macro wrote has no place for an import, so the candidates are only listed.
macro_rules! ranking {
    () => {
        mod ranking {
            fn lowest() { let Reverse(_) = 1; }
            //~^ ERROR cannot find tuple struct or tuple variant `Reverse` in this scope
        }
    };
}

ranking!();

fn main() {}
