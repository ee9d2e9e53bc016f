// Braces and `..` match open variants of every shape.
//@ check-pass
//@ edition: 2021
//@ aux-crate: wire=wire.rs

#![deny(unreachable_patterns)]

use wire::Frame;

fn stream(frame: Frame) -> u32 {
    match frame {
        Frame::Ping | Frame::Pause { .. } => 0,
        Frame::Data { stream, .. } | Frame::Reset { 0: stream, .. } => stream,
    }
}

fn main() {}
