// A suggested import goes at the top of the module, even before an item that `cfg` removes.
#[cfg(test)]
mod checks {}

fn main() {
    let Reverse(_) = 1;
    //~^ ERROR cannot find tuple struct or tuple variant `Reverse` in this scope
}
