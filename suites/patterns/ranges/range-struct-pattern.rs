// A `Range` value is taken apart with a struct pattern.
//@ check-pass

use std::ops::Range;

fn length(span: Range<usize>) -> usize {
    let Range { start, end } = span;
    end - start
}

fn main() {}
