// A channel's error enum is known through the receiver.
//@ edition: 2021

use std::sync::mpsc::{channel, TryRecvError};

fn main() {
    let (sender, receiver) = channel();
    sender.send('x').unwrap();
    match receiver.try_recv() {
    //~^ ERROR non-exhaustive patterns: `Err(std::sync::mpmc::TryRecvError::Disconnected)` not
        Ok(_) => {}
        Err(TryRecvError::Empty) => {}
    }
}
