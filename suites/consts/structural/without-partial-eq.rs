// A constant of a type with no `PartialEq` cannot be a pattern.

struct Handle(u32);
//~^ NOTE `Handle` must be annotated with `#[derive(PartialEq)]` to be usable in patterns

const STDOUT: Handle = Handle(1);
//~^ NOTE constant defined here

fn is_stdout(handle: Handle) -> bool {
    match handle {
        STDOUT => true,
        //~^ ERROR constant of non-structural type `Handle` in a pattern
        //~| NOTE constant of non-structural type
        //~| NOTE see https://doc.rust-lang.org/stable/std/marker/trait.StructuralPartialEq.html for
        _ => false,
    }
}

fn main() {}
