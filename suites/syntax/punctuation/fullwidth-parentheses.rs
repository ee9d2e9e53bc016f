// Fullwidth parentheses in a pattern are reported and then read as the plain ones.
fn main() {
    match Some(Some(1)) {
        Some（Some（_）） => {}
        //~^ ERROR unknown start of token: \u{ff08}
        //~| ERROR unknown start of token: \u{ff08}
        //~| ERROR unknown start of token: \u{ff09}
        //~| ERROR unknown start of token: \u{ff09}
        None => {}
        Some(None) => {}
    }
}
