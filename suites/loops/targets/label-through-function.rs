// A label cannot be reached from a nested function.

fn main() {
    'frames: loop {
        fn skip() {
            loop {
                continue 'frames;
                //~^ ERROR use of unreachable label `'frames`
            }
        }
    }
}
