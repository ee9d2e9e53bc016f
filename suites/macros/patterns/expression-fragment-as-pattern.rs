// An `expr` fragment that is not a literal cannot be a pattern.

macro_rules! equals {
    ($value:expr, $expected:expr) => {
        match $value {
            $expected => true,
            _ => false,
        }
    };
}

fn main() {
    equals!(6, 2 * 3);
    //~^ ERROR arbitrary expressions aren't allowed in patterns
}
