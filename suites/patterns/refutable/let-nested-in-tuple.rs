// A refutable part makes the whole tuple refutable.

fn label(entry: (u32, Option<char>)) -> char {
    let (_, Some(initial)) = entry;
    //~^ ERROR refutable pattern in local binding
    initial
}

fn main() {}
