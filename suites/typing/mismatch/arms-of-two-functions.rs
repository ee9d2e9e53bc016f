// Functions with different signatures do not agree as the values of arms.

fn halve(n: u8) -> u8 {
    n / 2
}

fn stop() {}

fn choose(running: bool) {
    let _ = match running {
        true => halve,
        false => stop,
        //~^ ERROR `match` arms have incompatible types
    };
}

fn main() {}
