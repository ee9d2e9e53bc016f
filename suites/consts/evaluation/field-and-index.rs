// Fields and elements of other constants are read.

#![deny(unreachable_patterns)]

const PORTS: [(u16, bool); 2] = [(80, false), (443, true)];
const SECURE: u16 = PORTS[1].0;

fn is_secure(port: u16) -> bool {
    match port {
        SECURE => true,
        443 => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
