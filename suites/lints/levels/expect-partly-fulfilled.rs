// Each lint in an `expect` must be met by itself.
//@ check-pass

#[expect(irrefutable_let_patterns, overlapping_range_endpoints)]
//~^ WARN this lint expectation is unfulfilled
fn main() {
    if let width = 3 {}
}
