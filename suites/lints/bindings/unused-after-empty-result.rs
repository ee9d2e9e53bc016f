// Nothing is unused after a call whose result cannot exist.
//@ check-pass

#![deny(unused_variables)]

enum Void {}
struct Wrapper(Void);

fn stop() -> (u8, Wrapper) {
    loop {}
}

fn main() {
    stop();
    let unreached = 1;
}
