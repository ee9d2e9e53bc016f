// A block straight after a path is read as a struct pattern, which leaves the arm with no body.

fn run(job: Option<u8>) {
    match job {
        Some(_) => {}
        None {}
        //~^ ERROR `match` arm with no body
    }
}

fn main() {}
