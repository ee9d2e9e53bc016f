// An associated type that is a struct can head a pattern.
//@ check-pass

struct Summary {
    lines: usize,
}

trait Tool {
    type Report;
    fn lines(report: Self::Report) -> usize;
}

impl Tool for () {
    type Report = Summary;
    fn lines(report: Summary) -> usize {
        let Self::Report { lines } = report;
        lines
    }
}

fn main() {}
