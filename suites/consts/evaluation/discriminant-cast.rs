// Implicit discriminants count on from the last explicit one.

enum Opcode {
    Load = 16,
    Store,
    Jump,
}

const JUMP: u8 = Opcode::Jump as u8;

fn is_known(byte: u8) -> bool {
    match byte {
    //~^ ERROR non-exhaustive patterns: `19_u8..=u8::MAX` not covered
        0..=JUMP => true,
    }
}

fn main() {}
