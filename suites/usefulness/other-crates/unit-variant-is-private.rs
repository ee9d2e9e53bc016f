// A foreign `#[non_exhaustive]` unit variant cannot be matched by its bare path.
//@ edition: 2021
//@ aux-crate: wire=wire.rs

fn paused(frame: wire::Frame) -> bool {
    match frame {
        wire::Frame::Pause => true,
        //~^ ERROR unit variant `Pause` is private
        _ => false,
    }
}

fn main() {}
