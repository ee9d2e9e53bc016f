// The `...` suggestion compiles cleanly, with parentheses behind `&`.
//@ check-pass
//@ run-rustfix

fn main() {
    match &42 {
        &0...9 => println!("digit"),
        //~^ WARN `...` range patterns are deprecated
        //~| WARN this is accepted in the current edition (Rust 2015) but is a hard error in Rust
        10...99 => println!("pair"),
        //~^ WARN `...` range patterns are deprecated
        //~| WARN this is accepted in the current edition (Rust 2015) but is a hard error in Rust
        _ => {}
    }
}
