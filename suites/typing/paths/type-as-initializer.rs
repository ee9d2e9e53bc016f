// A type after `=` may have been meant as an annotation.

fn main() {
    let (count, total) = usize;
    //~^ ERROR expected value, found builtin type `usize`
}
