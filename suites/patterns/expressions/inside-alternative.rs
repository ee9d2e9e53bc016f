// An expression is reported as one alternative of several.

const BLOCK: u32 = 512;

fn is_aligned(size: u32) -> bool {
    match size {
        0 | BLOCK | BLOCK * 2 => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
