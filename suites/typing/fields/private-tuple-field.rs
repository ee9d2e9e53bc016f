// A tuple struct with a private field cannot be matched from outside.

mod ids {
    pub struct UserId(u64);
}

use ids::UserId;

fn raw(id: UserId) -> u64 {
    let UserId(raw) = id;
    //~^ ERROR cannot match against a tuple struct which contains private fields
    raw
}

fn main() {}
