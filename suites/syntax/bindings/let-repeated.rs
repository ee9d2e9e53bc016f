// A doubled `let` is recovered.

fn main() {
    let let total = 3;
    //~^ ERROR expected pattern, found `let`
}
