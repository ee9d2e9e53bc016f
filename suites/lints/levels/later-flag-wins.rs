// Of two flags for one lint, the later one holds.
//@ check-pass
//@ compile-flags: -D irrefutable-let-patterns -A irrefutable-let-patterns

fn main() {
    if let (left, right) = (1, 2) {}
}
