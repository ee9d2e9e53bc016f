// A transition table is complete without a final wildcard.
//@ check-pass

#![deny(unreachable_patterns)]

enum State {
    Idle,
    Running(u8),
    Done,
}

enum Input {
    Start,
    Tick,
}

fn next(state: State, input: Input) -> State {
    match (state, input) {
        (State::Idle, Input::Start) => State::Running(3),
        (State::Running(0), Input::Tick) => State::Done,
        (State::Running(left @ 1..), Input::Tick) => State::Running(left - 1),
        (same @ (State::Idle | State::Done), Input::Tick)
        | (same @ (State::Running(_) | State::Done), Input::Start) => same,
    }
}

fn main() {}
