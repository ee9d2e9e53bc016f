// A trait method that takes the receiver as it is wins over an inherent one that borrows it.
//@ check-pass
//@ edition: 2021

struct Ticket;

trait Redeem {
    fn check(self) -> bool;
}

impl Redeem for Ticket {
    fn check(self) -> bool {
        true
    }
}

impl Ticket {
    fn check(&self) -> u8 {
        0
    }
}

fn admit(ticket: Ticket) -> u8 {
    match ticket.check() {
        true => 1,
        false => 0,
    }
}

fn main() {}
