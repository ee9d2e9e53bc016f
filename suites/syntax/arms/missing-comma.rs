// Arms without braces need a comma between them.
//@ run-rustfix

fn main() {
    let word = match 2 {
        1 => "one"
        //~^ ERROR expected `,` following `match` arm
        _ => "many",
    };
    println!("{}", word);
}
