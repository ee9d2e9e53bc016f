// `..` cannot be a closure's parameter list.

fn main() {
    let ignore = |..: u8| 0;
    //~^ ERROR `..` patterns are not allowed here
}
