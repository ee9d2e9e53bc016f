// One field of a union is irrefutable.
//@ check-pass

union Bits {
    float: f32,
    integer: u32,
}

fn bits(value: Bits) -> u32 {
    unsafe {
        let Bits { integer } = value;
        integer
    }
}

fn main() {}
