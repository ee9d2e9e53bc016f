// `Self(..)` and an alias with braces can be assigned through.
//@ check-pass

struct Span(u8, u8);

type Extent = Span;

impl Span {
    fn width(self, other: Span) -> u8 {
        let (start, end);
        Self(start, _) = self;
        Extent { 1: end, .. } = other;
        end - start
    }
}

fn main() {}
