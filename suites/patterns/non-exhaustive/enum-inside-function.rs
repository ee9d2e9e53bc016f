// An enum declared in a function is printed by its bare name.

fn main() {
    enum Coin {
        Heads,
        Tails,
    }
    match Coin::Heads {
    //~^ ERROR non-exhaustive patterns: `Coin::Tails` not covered
        Coin::Heads => {}
    }
}
