// The suggested wildcard fits a pattern that ends in a comma.

struct Entry(u64, String, bool);

fn name(entry: Entry) {
    let Entry(name, live) = entry;
    //~^ ERROR this pattern has 2 fields, but the corresponding tuple struct has 3 fields
}

fn main() {}
