// The `else` of an irrefutable `let` is useless.
//@ check-pass

struct Span {
    start: u32,
    end: u32,
}

fn length(span: Span) -> u32 {
    let Span { start, end } = span else { return 0 };
    //~^ WARN irrefutable `let...else` pattern
    end - start
}

fn main() {}
