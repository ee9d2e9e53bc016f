// A pattern's path takes only the type's own arguments.

fn is_none(slot: Option<u8>) -> bool {
    match slot {
        None::<u8, u8> => true,
        //~^ ERROR enum takes 1 generic argument but 2 generic arguments were supplied
        _ => false,
    }
}

fn main() {}
