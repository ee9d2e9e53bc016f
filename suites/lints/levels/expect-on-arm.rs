// An `expect` on the unreachable arm is fulfilled.
//@ check-pass

fn bit(flag: bool) -> u8 {
    match flag {
        true => 1,
        false => 0,
        #[expect(unreachable_patterns)]
        _ => 2,
    }
}

fn main() {}
