// Three witnesses are still all listed.

enum Heading {
    North,
    East,
    South,
    West,
}

fn degrees(heading: Heading) -> u16 {
    match heading {
    //~^ ERROR non-exhaustive patterns: `Heading::East`, `Heading::South` and `Heading::West` not
        Heading::North => 0,
    }
}

fn main() {}
