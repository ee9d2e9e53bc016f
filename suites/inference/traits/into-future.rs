// `.await` goes through `IntoFuture`.
//@ edition: 2021

use std::future::{ready, IntoFuture, Ready};

struct Request;

impl IntoFuture for Request {
    type Output = Result<bool, u16>;
    type IntoFuture = Ready<Self::Output>;
    fn into_future(self) -> Self::IntoFuture {
        ready(Ok(true))
    }
}

async fn send() {
    match Request.await {
    //~^ ERROR non-exhaustive patterns: `Err(0_u16..=399_u16)` not covered
        Ok(_) | Err(400..) => {}
    }
}

fn main() {}
