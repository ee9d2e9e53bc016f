// A full-width comma in a pattern is recognised as a look-alike.

fn main() {
    let (幅，高さ) = (3, 4);
    //~^ ERROR unknown start of token: \u{ff0c}
}
