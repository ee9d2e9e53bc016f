// Parentheses make any value acceptable before `else`.
//@ check-pass

fn pick(wide: bool, tall: bool) {
    let Some(columns): Option<u8> = (if wide { Some(132) } else { None }) else { return };
    let true = (wide || tall) else { return };
}

fn main() {}
