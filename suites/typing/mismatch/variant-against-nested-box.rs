// A nested pattern does not look through `Box`.

enum List {
    Nil,
    Cons(u8, Box<List>),
}

fn is_single(list: &List) -> bool {
    match list {
        List::Cons(_, List::Nil) => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
