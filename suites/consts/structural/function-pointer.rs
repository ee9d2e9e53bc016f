// A function pointer cannot be a pattern.

fn ignore(_: i32) {}

const DEFAULT_HANDLER: fn(i32) = ignore;

fn is_default(handler: fn(i32)) -> bool {
    match handler {
        DEFAULT_HANDLER => true,
        //~^ ERROR function pointers and raw pointers not derived from integers in patterns behave
        _ => false,
    }
}

fn main() {}
