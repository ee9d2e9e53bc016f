// A constant must have exactly the scrutinee's type.

const MTU: u16 = 1500;

fn is_full(length: usize) -> bool {
    match length {
        MTU => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
