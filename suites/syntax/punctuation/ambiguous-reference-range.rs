// `&` before a range needs parentheses.
//@ run-rustfix

fn main() {
    match &5 {
        &0..=9 => println!("digit"),
        //~^ ERROR the range pattern here has ambiguous interpretation
        _ => {}
    }
}
