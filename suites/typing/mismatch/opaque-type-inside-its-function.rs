// A recursive call's opaque result can be bound whole.
//@ check-pass

fn countdown(n: u8) -> impl Copy {
    if n > 0 {
        let inner = countdown(n - 1);
    }
    n
}

fn main() {}
