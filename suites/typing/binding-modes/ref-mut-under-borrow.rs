// In 2024, `ref mut` may not be written under an implicit mutable borrow.
//@ edition: 2024

struct Queue {
    jobs: Vec<u8>,
}

impl Queue {
    fn clear(&mut self) {
        let Queue { ref mut jobs } = self;
        //~^ ERROR cannot explicitly borrow within an implicitly-borrowing pattern
        jobs.clear();
    }
}

fn main() {}
