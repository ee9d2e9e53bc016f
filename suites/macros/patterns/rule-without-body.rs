// A rule that stops after its arrow is reported at the end of the definition.
macro_rules! vowel {
    () =>
    //~^ ERROR macro definition ended unexpectedly
}

fn main() {}
