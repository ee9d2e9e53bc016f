// A function pointer inside `Some` is rejected.

fn beep() {}

const DEFAULT: Option<fn()> = Some(beep);

fn is_default(hook: Option<fn()>) -> bool {
    match hook {
        DEFAULT => true,
        //~^ ERROR function pointers and raw pointers not derived from integers in patterns behave
        _ => false,
    }
}

fn main() {}
