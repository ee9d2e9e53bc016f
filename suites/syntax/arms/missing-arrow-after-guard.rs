// A block straight after a guard is read as a struct literal.

fn warn(level: u8, muted: bool) {
    match level {
        9.. if !muted { println!("loud") }
        //~^ ERROR expected one of `,`, `:`, or `}`, found `!`
        _ => {}
    }
}

fn main() {}
