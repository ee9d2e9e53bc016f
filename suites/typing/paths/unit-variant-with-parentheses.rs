// A unit variant takes no parentheses.

enum Poll {
    Ready(u8),
    Pending,
}

fn waiting(poll: Poll) -> bool {
    match poll {
        Poll::Pending() => true,
        //~^ ERROR expected tuple struct or tuple variant, found unit variant `Poll::Pending`
        _ => false,
    }
}

fn main() {}
