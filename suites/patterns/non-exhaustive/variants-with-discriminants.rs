// The label on a variant does not take in its discriminant.

#[repr(u8)]
enum Opcode {
    Nop = 0x00,
    Load = 0x10,
    Halt = 0xff,
}

fn cycles(opcode: Opcode) -> u8 {
    match opcode {
    //~^ ERROR non-exhaustive patterns: `Opcode::Load` and `Opcode::Halt` not covered
        Opcode::Nop => 1,
    }
}

fn main() {}
