// A generic constant is rejected in `let else` too.

trait Format {
    const VERSION: u16;
}

fn check<F: Format>(found: u16) {
    let <F as Format>::VERSION = found else {
    //~^ ERROR constant pattern cannot depend on generic parameters
        return;
    };
}

fn main() {}
