// The `reason` of a level becomes a note.

#![deny(irrefutable_let_patterns, reason = "use a plain let")]

fn main() {
    if let [x, y] = [3, 4] {}
    //~^ ERROR irrefutable `if let` pattern
}
