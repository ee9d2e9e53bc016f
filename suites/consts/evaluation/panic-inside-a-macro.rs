// A panic that a macro writes is shown in that macro, and traced to the edition's own `panic!`.
//@ edition: 2021

macro_rules! unsupported {
    () => {
        panic!("no such mode")
        //~^ ERROR evaluation panicked: no such mode
    };
}

const MODE: u8 = unsupported!();

fn is_current(mode: u8) -> bool {
    matches!(mode, MODE)
}

fn main() {}
