// `async`, `dyn` and `try` are ordinary bindings in the 2015 edition.
//@ check-pass

fn main() {
    let (async, dyn, try) = (true, 2, 'x');
}
