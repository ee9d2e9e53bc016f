// A scrutinee written in the macro gets the expansion note.

fn verbose() -> bool {
    false
}

macro_rules! trace {
    () => {
        match verbose() {
        //~^ ERROR non-exhaustive patterns: `false` not covered
            true => println!("here"),
        }
    };
}

fn main() {
    trace!();
}
