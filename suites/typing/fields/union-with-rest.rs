// A union pattern cannot use `..`.

union Address {
    v4: u32,
    octets: [u8; 4],
}

unsafe fn any(address: Address) {
    let Address { v4, .. } = address;
    //~^ ERROR `..` cannot be used in union patterns
}

fn main() {}
