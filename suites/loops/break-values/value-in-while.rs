// `while` cannot break with a value.

fn search(mut n: u32) {
    while n < 100 {
    //~^ NOTE you can't `break` with a value in a `while` loop
        n += 7;
        break n;
        //~^ ERROR `break` with value from a `while` loop
        //~| NOTE can only break with a value inside `loop` or breakable block
        //~| HELP use `break` on its own without a value inside this `while` loop
    }
}

fn main() {}
