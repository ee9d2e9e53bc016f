// The suggested arm makes the match compile.
//@ run-rustfix

#[derive(Clone, Copy)]
enum Side {
    Port,
    Starboard,
}

fn main() {
    for side in [Side::Port, Side::Starboard] {
        match side {
        //~^ ERROR non-exhaustive patterns: `Side::Starboard` not covered
            Side::Port => println!("red"),
        }
    }
}
