// A comma alone is not a tuple pattern.

fn main() {
    let (,) = ();
    //~^ ERROR expected pattern, found `,`
}
