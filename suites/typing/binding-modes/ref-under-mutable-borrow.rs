// A `ref` that weakens an implicit mutable borrow needs the reference written out.
//@ edition: 2024

fn peek(pair: &mut (u8, u8)) {
    let (ref seen, changed) = pair;
    //~^ ERROR cannot explicitly borrow within an implicitly-borrowing pattern
}

fn main() {}
