// A value is offered a borrow if the reference would then convert.

fn view<'a>(whole: &'a [u8], spare: [u8; 2], kind: u8) {
    let _bytes = match kind {
        0 => whole,
        _ => spare,
        //~^ ERROR `match` arms have incompatible types
    };
}

fn first(found: Option<&u8>) -> &u8 {
    match found {
        Some(byte) => *byte,
        //~^ ERROR mismatched types
        None => &0,
    }
}

fn main() {}
