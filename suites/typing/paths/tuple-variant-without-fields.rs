// A tuple variant needs its fields.

enum Poll {
    Ready(u8),
    Pending,
}

fn ready(poll: Poll) -> bool {
    match poll {
        Poll::Ready => true,
        //~^ ERROR expected unit struct, unit variant or constant, found tuple variant `Poll::Ready`
        _ => false,
    }
}

fn main() {}
