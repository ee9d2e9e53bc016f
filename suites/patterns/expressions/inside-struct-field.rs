// An expression as a field's pattern is reported.

struct Version { major: u8, minor: u8 }

const CURRENT: u8 = 4;

fn is_previous(version: Version) -> bool {
    match version {
        Version { major: CURRENT - 1, .. } => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
