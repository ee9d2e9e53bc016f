// `&..` is not a rest.

fn any(pair: (&u8, &u8)) {
    let (_, &..) = pair;
    //~^ ERROR `..` patterns are not allowed here
}

fn main() {}
