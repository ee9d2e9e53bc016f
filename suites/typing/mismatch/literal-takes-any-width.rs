// One unsuffixed literal fits every integer type it is matched against.
//@ check-pass

fn all_one(values: (u8, i128, usize, f32)) -> bool {
    matches!(values, (1, 1, 1, 1.0))
}

fn main() {}
