// An arm with no body gets one suggested.

fn run(job: Option<u8>) {
    match job {
        Some(_) => {}
        None
        //~^ ERROR `match` arm with no body
    }
}

fn main() {}
