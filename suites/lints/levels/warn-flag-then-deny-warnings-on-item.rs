// `deny(warnings)` on one function raises a lint that a flag set to warn.
//@ compile-flags: -W unreachable-patterns

#[deny(warnings)]
fn strict(n: u8) {
    match n {
        _ => {}
        0 => {}
        //~^ ERROR unreachable pattern
    }
}

fn lenient(n: u8) {
    match n {
        _ => {}
        0 => {}
        //~^ WARN unreachable pattern
    }
}

fn main() {}
