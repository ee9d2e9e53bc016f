// The rules of a `macro_rules!` macro are separated by `;`, and a comma is rejected.
macro_rules! digit {
    (low) => { 0..=4 },
    //~^ ERROR expected `;`, found `,`
    (high) => { 5..=9 }
}

fn main() {
    let _ = matches!(7, digit!(high));
}
