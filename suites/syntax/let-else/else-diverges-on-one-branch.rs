// Returning on one branch is not enough.

fn read(line: Option<u8>, strict: bool) {
    let Some(byte) = line else {
    //~^ ERROR `else` clause of `let...else` does not diverge
        if strict {
            return;
        }
    };
}

fn main() {}
