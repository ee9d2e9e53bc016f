// An arm's binding cannot have a type.

fn keep(size: u32) -> u32 {
    match size {
        bytes: u32 => bytes,
        //~^ ERROR expected one of `@` or `|`, found `:`
        //~| ERROR cannot find value `bytes` in this scope
    }
}

fn main() {}
