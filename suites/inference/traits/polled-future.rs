// Polling a pinned future gives `Poll` of its output.
//@ edition: 2021

use std::{
    future::Future,
    pin::Pin,
    task::{Context, Poll},
};

fn step(task: Pin<&mut dyn Future<Output = bool>>, context: &mut Context<'_>) {
    match task.poll(context) {
    //~^ ERROR non-exhaustive patterns: `Poll::Ready(false)` not covered
        Poll::Ready(true) | Poll::Pending => {}
    }
}

fn main() {}
