// A loop used as a statement must have the unit type.

fn main() {
    loop {
        break 5;
        //~^ ERROR mismatched types
    }
    println!("after");
}
