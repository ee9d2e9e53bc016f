// The scrutinee's type comes from an inherent method.
//@ edition: 2021

enum Health {
    Up,
    Degraded,
    Down,
}

struct Service {
    failures: u32,
}

impl Service {
    fn health(&self) -> Health {
        if self.failures == 0 {
            Health::Up
        } else {
            Health::Down
        }
    }
}

fn is_usable(service: &Service) -> bool {
    match service.health() {
    //~^ ERROR non-exhaustive patterns: `Health::Degraded` not covered
        Health::Up => true,
        Health::Down => false,
    }
}

fn main() {}
