// A colon and `=` end a `let` pattern before the expression starts.
//@ check-pass

fn main() {
    let [x, y]: [i32; 2] = [-1, 2 * 3];
    let &z = &(x - y);
}
