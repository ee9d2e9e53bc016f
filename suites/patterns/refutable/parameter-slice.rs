// A slice parameter cannot be taken apart at a fixed length.

fn luminance(&[red, green, blue]: &[u8]) -> u8 {
//~^ ERROR refutable pattern in function argument
    red / 3 + green / 3 + blue / 3
}

fn main() {}
