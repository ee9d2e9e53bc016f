// Several statements in an arm need braces.

fn step(grow: bool, mut size: u8) {
    match grow {
        true =>
            size += 1;
            //~^ ERROR `match` arm body without braces
            size *= 2;
        false => {}
    }
}

fn main() {}
