// A method with no body cannot have a pattern for a parameter.
//@ edition: 2018

trait Plot {
    fn point(&mut self, (x, y): (f32, f32));
    //~^ ERROR patterns aren't allowed in functions without bodies
}

fn main() {}
