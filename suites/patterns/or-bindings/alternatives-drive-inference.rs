// A shared name makes two inferred types equal.
//@ check-pass

fn main() {
    let attempt = Ok(3u8);
    let (Ok(count) | Err(count)) = attempt;
}
