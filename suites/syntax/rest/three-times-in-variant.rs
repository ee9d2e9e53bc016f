// Each extra `..` in a tuple variant is reported.

struct Row(u8, u8, u8, u8);

fn pick(row: Row) {
    let Row(.., a, .., b, ..) = row;
    //~^ ERROR `..` can only be used once per tuple struct pattern
    //~| ERROR `..` can only be used once per tuple struct pattern
}

fn main() {}
