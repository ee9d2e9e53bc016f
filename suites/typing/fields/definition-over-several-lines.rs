// The fields of a multi-line definition are each marked.

struct Record(
    u64,
    String,
    bool,
);

fn id(record: Record) -> u64 {
    let Record(id, _) = record;
    //~^ ERROR this pattern has 2 fields, but the corresponding tuple struct has 3 fields
    id
}

fn main() {}
