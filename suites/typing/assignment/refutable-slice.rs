// Assigning from a slice of unknown length is refutable.

fn load(bytes: &[u8]) {
    let (low, high);
    [low, high] = *bytes;
    //~^ ERROR refutable pattern in local binding
}

fn main() {}
