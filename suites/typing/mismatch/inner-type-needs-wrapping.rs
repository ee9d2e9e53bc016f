// A pattern for a payload gets each variant that could wrap it.

struct Point(u8, u8);

enum Target {
    Absolute(Point),
    Relative(Point),
    Home,
}

fn go(target: Target) {
    match target {
        Point(0, 0) => {}
        //~^ ERROR mismatched types
        _ => {}
    }
}

fn main() {}
