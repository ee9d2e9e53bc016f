// The constructor of a foreign `#[non_exhaustive]` tuple variant is private.
//@ edition: 2021
//@ aux-crate: wire=wire.rs

fn code(frame: wire::Frame) -> u32 {
    match frame {
        wire::Frame::Reset(code) => code,
        //~^ ERROR tuple variant `Reset` is private
        _ => 0,
    }
}

fn main() {}
