// A witness from another module is printed with a trimmed path.

mod net {
    pub mod tcp {
        pub enum State {
            Listen,
            Established,
            Closed,
        }
    }
}

fn is_open(state: net::tcp::State) -> bool {
    match state {
    //~^ ERROR non-exhaustive patterns: `State::Closed` not covered
        net::tcp::State::Listen | net::tcp::State::Established => true,
    }
}

fn main() {}
