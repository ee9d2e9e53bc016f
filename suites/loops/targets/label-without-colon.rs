// A label needs its colon.

fn main() {
    'outer loop {
    //~^ ERROR labeled expression must be followed by `:`
        break 'outer;
    }
}
