// A label cannot be reached from a closure.

fn main() {
    'retry: loop {
        let abort = || loop {
            break 'retry;
            //~^ ERROR use of unreachable label `'retry`
        };
    }
}
