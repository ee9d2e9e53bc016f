// `#[loop_match]` needs its feature.

fn run(mut step: u8) {
    #[loop_match]
    //~^ ERROR the `#[loop_match]` attribute is an experimental feature
    loop {
        step = 'next: {
            match step {
                _ => return,
            }
        }
    }
}

fn main() {}
