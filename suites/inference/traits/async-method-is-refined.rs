// An impl may name the future of its trait's async method, and callers then match on that type.
//@ check-pass
//@ edition: 2021

#![allow(async_fn_in_trait, refining_impl_trait)]

use std::future::Future;
use std::pin::Pin;
use std::task::{Context, Poll};

pub trait Source {
    async fn read(&self) -> u8;
}

pub struct Cached(u8);

impl Future for Cached {
    type Output = u8;

    fn poll(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<u8> {
        Poll::Ready(self.0)
    }
}

impl Source for u8 {
    fn read(&self) -> Cached {
        Cached(*self)
    }
}

fn main() {
    let Cached(_byte) = 1u8.read();
    let _either = match 1u8 {
        0 => Cached(0),
        other => other.read(),
    };
}
