// With no arms, only the variants that can exist are witnesses.

enum Void {}

enum Stage {
    Parsed(u8),
    Lowered(Void),
    Emitted,
}

fn run(stage: Stage) {
    match stage {}
    //~^ ERROR non-exhaustive patterns: `Stage::Parsed(_)` and `Stage::Emitted` not covered
}

fn main() {}
