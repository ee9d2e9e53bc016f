// A missing struct variant is written with `{ .. }`.

enum Payment {
    Cash,
    Card { number: u64, expiry: (u8, u8) },
}

fn fee(payment: &Payment) -> u32 {
    match *payment {
    //~^ ERROR non-exhaustive patterns: `Payment::Card { .. }` not covered
        Payment::Cash => 0,
    }
}

fn main() {}
