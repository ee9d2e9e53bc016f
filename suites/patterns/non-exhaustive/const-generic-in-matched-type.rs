// Const arguments are printed and default type arguments are not.

enum Buffer<const N: usize, T = u8> {
    Inline([T; N]),
    Heap(Vec<T>),
}

fn is_inline(buffer: &Buffer<16>) -> bool {
    match buffer {
    //~^ ERROR non-exhaustive patterns: `&Buffer::Heap(_)` not covered
        Buffer::Inline(_) => true,
    }
}

fn main() {}
