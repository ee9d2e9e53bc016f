// An arrow needs a pattern before it.

fn keep(n: u8) {
    match n {
        0 => {}
        => {}
        //~^ ERROR expected pattern, found `=>`
    }
}

fn main() {}
