// A loop that can break does not diverge.

fn get(slot: Option<u8>) {
    let Some(byte) = slot else { loop { break } };
    //~^ ERROR `else` clause of `let...else` does not diverge
}

fn main() {}
