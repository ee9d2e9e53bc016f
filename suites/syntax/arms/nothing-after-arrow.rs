// An arrow needs an expression after it.

fn run(ready: bool) {
    match ready {
        true => ,
        //~^ ERROR expected expression, found `,`
        false => {}
    }
}

fn main() {}
