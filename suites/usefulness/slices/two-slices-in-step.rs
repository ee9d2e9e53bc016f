// Walking two slices together must handle one running out.

fn same(a: &[u8], b: &[u8]) -> bool {
    match (a, b) {
    //~^ ERROR non-exhaustive patterns: `(&[], &[_, ..])` and `(&[_, ..], &[])` not covered
        ([], []) => true,
        ([x, xs @ ..], [y, ys @ ..]) => x == y && same(xs, ys),
    }
}

fn main() {}
