// An `if let` with an empty first block is framed as a whole.

fn main() {
    let _size = if let Some(0) = Some(1u8) {} else {
        1
        //~^ ERROR `if` and `else` have incompatible types
    };
}
