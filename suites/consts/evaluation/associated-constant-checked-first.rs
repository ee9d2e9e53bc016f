// An associated constant's own patterns are checked when a pattern first needs its value.

fn is_default(port: u16) -> bool {
    match port {
    //~^ ERROR non-exhaustive patterns: `0_u16..=79_u16` and `81_u16..=u16::MAX` not covered
        Server::PORT => true,
    }
}

struct Server;

impl Server {
    const PORT: u16 = match 1u8 {
        _ => 80,
        0 => 443,
    };
}

fn main() {}
