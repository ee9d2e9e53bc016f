// The bounds of a range are looked up before the names to their left.

fn main() {
    match (Some(1), 2) {
        (Just(_), 0..=LIMIT) => {}
        //~^ ERROR cannot find value `LIMIT` in this scope
        //~| ERROR cannot find tuple struct or tuple variant `Just` in this scope
        _ => {}
    }
}
