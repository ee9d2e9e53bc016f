// `..=` needs an end, and `..` is suggested.
//@ run-rustfix

fn main() {
    match 70u8 {
        65..= => println!("senior"),
        //~^ ERROR inclusive range with no end
        _ => println!("standard"),
    }
}
