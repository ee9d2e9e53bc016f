// `let else` ends with a semicolon.

fn get(slot: Option<u8>) -> u8 {
    let Some(byte) = slot else { return 0 }
    //~^ ERROR expected `;`, found `byte`
    byte
}

fn main() {}
