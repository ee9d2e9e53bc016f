// What a closure returns is blamed on its written type, or else on its first `return`.

fn main() {
    let _written = |code: u8| -> u8 {
        match code {
            0 => "none",
            //~^ ERROR mismatched types
            other => other,
        }
    };
    let _inferred = |code: Option<u8>| {
        let Some(code) = code else { return };
        code
        //~^ ERROR mismatched types
    };
}
