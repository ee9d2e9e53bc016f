// A closure that captures a partly bound variable uses it.

fn later(slot: Option<u8>) {
    match slot {
        Some(delay) | None => {
        //~^ ERROR variable `delay` is not bound in all patterns
            let wait = || delay + 1;
            //~^ ERROR used binding `delay` is possibly-uninitialized
        }
    }
}

fn main() {}
