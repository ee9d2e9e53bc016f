// A borrowed `Vec` is not a slice either.

fn is_pair(cards: &Vec<u8>) -> bool {
    match cards {
        [_, _] => true,
        //~^ ERROR expected an array or slice, found `Vec<u8>`
        _ => false,
    }
}

fn main() {}
