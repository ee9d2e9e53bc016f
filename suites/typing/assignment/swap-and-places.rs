// Fields, elements and dereferences can be assigned together.
//@ check-pass

struct Fib {
    low: u64,
    high: u64,
}

fn step(fib: &mut Fib, log: &mut [u64; 2], last: &mut u64) {
    (fib.low, fib.high) = (fib.high, fib.low + fib.high);
    [log[0], *last] = [fib.low, fib.high];
}

fn main() {}
