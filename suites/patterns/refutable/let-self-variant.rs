// A variant named through `Self` is refutable like any other.

enum Job {
    Queued(u32),
    Done,
}

impl Job {
    fn ticket(self) -> u32 {
        let Self::Queued(ticket) = self;
        //~^ ERROR refutable pattern in local binding
        ticket
    }
}

fn main() {}
