// The suggestion for the 2024 rule compiles cleanly.
//@ edition: 2024
//@ run-rustfix

fn main() {
    let (mut row, column) = &(1, 2);
    //~^ ERROR cannot mutably bind by value within an implicitly-borrowing pattern
    row += column;
    println!("{row}");
}
