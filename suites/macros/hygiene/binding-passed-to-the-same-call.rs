// Hygiene is not mentioned when the call that uses a name was also handed its binding.
macro_rules! unwrap_as {
    ($pattern:pat) => {
        match 1 { $pattern => amount }
        //~^ ERROR cannot find value `amount` in this scope
    };
}

fn main() {
    unwrap_as!(amount);
}
