// Fields taken from a base constant are filled in.

#![deny(unreachable_patterns)]

#[derive(PartialEq)]
struct Options {
    colour: bool,
    quiet: bool,
}

const DEFAULTS: Options = Options {
    colour: true,
    quiet: false,
};

const SILENT: Options = Options {
    quiet: true,
    ..DEFAULTS
};

fn rank(options: Options) -> u8 {
    match options {
        Options { colour: true, .. } => 0,
        SILENT => 1,
        //~^ ERROR unreachable pattern
        _ => 2,
    }
}

fn main() {}
