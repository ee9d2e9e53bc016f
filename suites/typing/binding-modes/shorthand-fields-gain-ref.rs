// The suggestion adds `ref` to shorthand fields that relied on the default.
//@ edition: 2024

struct Span {
    file: String,
    line: u32,
}

fn advance(span: &mut Span) {
    let Span { file, mut line } = span;
    //~^ ERROR cannot mutably bind by value within an implicitly-borrowing pattern
}

fn main() {}
