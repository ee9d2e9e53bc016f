// A parenthesised pattern is the pattern itself, and `(..)` is any tuple.
//@ check-pass

fn main() {
    let (count) = 3u8;
    let (only,) = (count,);
    let (..) = (only, count, 'x');
}
