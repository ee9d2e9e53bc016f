// A label may be reused once its loop has ended.
//@ check-pass

fn main() {
    'pass: for _ in 0..2 {
        continue 'pass;
    }
    'pass: while false {
        break 'pass;
    }
}
