// A `let` statement cannot sit between arms.

fn scale(unit: char) -> u32 {
    match unit {
        let kilo = 1000;
        //~^ ERROR expected pattern, found `let`
        //~| ERROR expected one of `=>`, `@`, `if`, or `|`, found `=`
        //~| ERROR `match` arm body without braces
        _ => 1,
    }
}

fn main() {}
