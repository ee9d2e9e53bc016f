// `if` needs a condition before the arrow.

fn keep(n: u8) {
    match n {
        0 if => {}
        //~^ ERROR expected expression, found `=>`
        _ => {}
    }
}

fn main() {}
