// A constant whose type has one value is irrefutable.
//@ check-pass

#[derive(PartialEq)]
struct Ack;

const REPLY: (Ack, ()) = (Ack, ());

fn main() {
    let REPLY = (Ack, ());
}
