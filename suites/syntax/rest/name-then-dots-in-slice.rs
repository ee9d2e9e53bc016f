// `name..` in a slice is a range, and `name @ ..` is suggested.

fn tail(items: &[u8]) {
    if let [_, others..] = items {}
    //~^ ERROR cannot find value `others` in this scope
    //~| ERROR `X..` patterns in slices are experimental
}

fn main() {}
