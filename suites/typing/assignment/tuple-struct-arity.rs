// A tuple struct on the left needs all its fields.

struct Span(usize, usize);

fn begin(span: Span) {
    let start;
    Span(start) = span;
    //~^ ERROR this pattern has 1 field, but the corresponding tuple struct has 2 fields
}

fn main() {}
