// A `let` with commas needs parentheses.
//@ run-rustfix

fn main() {
    let width, height = (4, 3);
    //~^ ERROR unexpected `,` in pattern
    println!("{}", width * height);
}
