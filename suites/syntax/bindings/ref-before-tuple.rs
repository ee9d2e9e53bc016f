// `ref` applies to a name only.

fn split(pair: (String, String)) {
    let ref (key, value) = pair;
    //~^ ERROR expected identifier, found `(`
}

fn main() {}
