// An `expect` that is met prints nothing.
//@ check-pass

#[expect(unreachable_patterns)]
fn bit(flag: bool) -> u8 {
    match flag {
        true => 1,
        false => 0,
        _ => 2,
    }
}

fn main() {}
