// Several modifiers in one pattern share an error.
//@ edition: 2024

fn unpack(row: &(u8, String, &char)) {
    let (mut count, ref name, &grade) = row;
    //~^ ERROR cannot write explicit binding modifiers or explicitly dereference within an
}

fn main() {}
