// Modifiers are accepted in 2024 once the reference is written out.
//@ check-pass
//@ edition: 2024

fn unpack(row: &(u8, String, &char)) {
    let &(mut count, ref name, &grade) = row;
    count += 1;
}

fn main() {}
