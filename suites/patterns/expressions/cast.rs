// A cast is not a pattern.

enum Opcode { Halt = 255 }

fn halts(byte: u8) -> bool {
    match byte {
        Opcode::Halt as u8 => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
