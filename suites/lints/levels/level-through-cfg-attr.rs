// A level inside `cfg_attr` holds in that configuration only.
//@ revisions: relaxed strict
//@[relaxed] check-pass

#![cfg_attr(strict, deny(unreachable_patterns))]

fn main() {
    match (1, 2) {
        (_, _) => {}
        (1, _) => {}
        //[strict]~^ ERROR unreachable pattern
    }
}
