// A `None` constant leaves `Some(_)`.

const PARENT: Option<u32> = None;

fn main() {
    let PARENT = Some(7);
    //~^ ERROR refutable pattern in local binding
}
