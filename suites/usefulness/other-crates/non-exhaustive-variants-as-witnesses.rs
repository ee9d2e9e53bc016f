// Open variants of a closed enum are listed as witnesses.
//@ edition: 2021
//@ aux-crate: wire=wire.rs

fn is_ping(frame: wire::Frame) -> bool {
    match frame {
    //~^ ERROR non-exhaustive patterns: `Frame::Data { .. }`, `Frame::Reset(_)` and `Frame::Pause`
        wire::Frame::Ping => true,
    }
}

fn main() {}
