// Each arm that is a bare constant gets a label and a help.

const STDIN: i32 = 0;
const STDOUT: i32 = 1;

fn stream(fd: i32) -> &'static str {
    match fd {
    //~^ ERROR non-exhaustive patterns: `i32::MIN..=-1_i32` and `2_i32..=i32::MAX` not covered
        STDIN => "in",
        STDOUT => "out",
    }
}

fn main() {}
