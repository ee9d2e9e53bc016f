// `let` cannot assign to an element.

fn clear(mut pixels: [u8; 4]) {
    let pixels[3] = 0;
    //~^ ERROR expected a pattern, found an expression
}

fn main() {}
