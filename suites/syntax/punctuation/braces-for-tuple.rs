// Braces do not destructure without a type's name.

fn split(pair: (u8, u8)) {
    let { left, right } = pair;
    //~^ ERROR expected pattern, found `{`
}

fn main() {}
