// `..name` in a slice is a range with an unknown end.

fn tail(items: &[u8]) {
    if let [_, ..others] = items {}
    //~^ ERROR cannot find value `others` in this scope
}

fn main() {}
