// `||` between alternatives is corrected to `|`.
//@ run-rustfix

fn main() {
    match 'y' {
        'y' || 'Y' => println!("yes"),
        //~^ ERROR unexpected token `||` in pattern
        _ => println!("no"),
    }
}
