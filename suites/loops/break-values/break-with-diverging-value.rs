// A `break` whose value diverges does not fix the loop's type.
//@ check-pass

fn next(fail: bool) -> char {
    loop {
        if fail {
            break panic!("stuck");
        }
        break 'k';
    }
}

fn main() {}
