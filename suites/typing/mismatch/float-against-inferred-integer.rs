// A float literal does not match an integer of unknown width.

fn main() {
    let steps = 3;
    match steps {
        1.5 => {}
        //~^ ERROR mismatched types
        _ => {}
    }
}
