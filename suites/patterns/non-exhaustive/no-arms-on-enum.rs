// A match with no arms lists the variants and suggests a body.

enum Switch {
    On,
    Off,
}

fn toggle(switch: Switch) {
    match switch {}
    //~^ ERROR non-exhaustive patterns: `Switch::On` and `Switch::Off` not covered
}

fn main() {}
