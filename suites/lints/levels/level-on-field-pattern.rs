// An `allow` on a field's pattern does not silence the shorthand lint.
//@ check-pass

struct Pair {
    left: u8,
    right: u8,
}

fn split(pair: Pair) {
    let Pair {
        #[allow(non_shorthand_field_patterns)]
            left: left,
            //~^ WARN the `left:` in this pattern is redundant
        right: right,
        //~^ WARN the `right:` in this pattern is redundant
    } = pair;
}

fn main() {}
