// An empty array needs a comparable element type.

struct Job;

const NO_JOBS: &[Job] = &[];

fn is_idle(jobs: &[Job]) -> bool {
    match jobs {
        NO_JOBS => true,
        //~^ ERROR constant of non-structural type `&[Job]` in a pattern
        _ => false,
    }
}

fn main() {}
