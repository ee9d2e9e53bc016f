// `..` cannot be a field's pattern.

struct Job {
    id: u8,
    log: Vec<u8>,
}

fn id(job: Job) -> u8 {
    let Job { id, log: .. } = job;
    //~^ ERROR `..` patterns are not allowed here
    id
}

fn main() {}
