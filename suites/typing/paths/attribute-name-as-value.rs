// A name that only an attribute or a tool has is of the wrong kind, and not missing.

fn main() {
    match path {
    //~^ ERROR expected value, found built-in attribute `path`
        clippy(level) => {}
        //~^ ERROR expected tuple struct or tuple variant, found tool module `clippy`
    }
}
