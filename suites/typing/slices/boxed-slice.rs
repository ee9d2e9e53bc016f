// A boxed slice must be dereferenced.

fn only(items: Box<[u8]>) {
    if let [item] = items {}
    //~^ ERROR expected an array or slice, found `Box<[u8]>`
}

fn main() {}
