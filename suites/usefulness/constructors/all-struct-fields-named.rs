// When every field matters, the witness has no `..`.

struct Seat {
    window: bool,
    exit_row: bool,
}

fn surcharge(seat: Seat) -> u8 {
    match seat {
    //~^ ERROR non-exhaustive patterns: `Seat { window: false, exit_row: false }` not covered
        Seat { window: true, .. } => 10,
        Seat { exit_row: true, .. } => 25,
    }
}

fn main() {}
