// A typestate builder ends in the impl for its last state.
//@ check-pass
//@ edition: 2021

#![deny(unreachable_patterns)]

use std::marker::PhantomData;

struct Draft;
struct Sent;
struct Mail<State>(PhantomData<State>);

impl Mail<Draft> {
    fn send(self) -> Mail<Sent> {
        Mail(PhantomData)
    }
    fn status(&self) -> u8 {
        0
    }
}

impl Mail<Sent> {
    fn status(&self) -> Option<()> {
        None
    }
}

fn delivered(mail: Mail<Draft>) -> bool {
    match mail.send().status() {
        Some(()) => true,
        None => false,
    }
}

fn main() {}
