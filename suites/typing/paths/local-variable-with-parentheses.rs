// A closure's name is not a tuple variant.

fn main() {
    let wrap = |n: u8| Some(n);
    if let wrap(n) = Some(1) {}
    //~^ ERROR expected tuple struct or tuple variant, found local variable `wrap`
}
