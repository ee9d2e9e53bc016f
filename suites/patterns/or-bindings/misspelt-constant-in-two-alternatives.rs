// Only the first of several uses of a misspelt constant is corrected.
const LIMIT: u8 = 9;

fn main() {
    match (1, 2) {
        (LIMT, _) | (_, LIMT) | (0, 0) => {}
        //~^ ERROR variable `LIMT` is not bound in all patterns
    }
}
