// A level from the command line is noted as such.
//@ compile-flags: -D unreachable-patterns

fn main() {
    match "on" {
        "on" | "on" => {}
        //~^ ERROR unreachable pattern
        _ => {}
    }
}
