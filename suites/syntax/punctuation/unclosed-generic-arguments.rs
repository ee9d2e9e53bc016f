// Generic arguments in a pattern that are never closed get a suggested `>`.
fn main() {
    match Some(1u8) {
        None::<u8 => {}
        //~^ ERROR expected one of `!`, `(`, `+`, `,`, `::`, `<`, or `>`, found `=>`
        _ => {}
    }
}
