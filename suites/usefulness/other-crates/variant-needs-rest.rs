// A foreign `#[non_exhaustive]` variant needs `..`.
//@ edition: 2021
//@ aux-crate: wire=wire.rs

use wire::Frame;

fn ends_stream(frame: &Frame) -> bool {
    match frame {
        Frame::Data { stream: _, last } => *last,
        //~^ ERROR `..` required with variant marked as non-exhaustive
        _ => false,
    }
}

fn main() {}
