// A variable bound in the last alternative only is reported.

enum Step {
    Stay,
    Move(i32),
}

fn walk(step: Step) {
    match step {
        Step::Stay | Step::Move(distance) => {}
        //~^ ERROR variable `distance` is not bound in all patterns
    }
}

fn main() {}
