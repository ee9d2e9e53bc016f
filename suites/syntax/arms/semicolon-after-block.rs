// A semicolon cannot follow a block body.

fn keep(on: bool) {
    match on {
        true => {};
        //~^ ERROR expected pattern, found `;`
        false => {}
    }
}

fn main() {}
