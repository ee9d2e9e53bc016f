// A local variable cannot be a range bound.

fn main() {
    let floor = 10;
    match 15 {
        floor.. => {}
        //~^ ERROR runtime values cannot be referenced in patterns
        _ => {}
    }
}
