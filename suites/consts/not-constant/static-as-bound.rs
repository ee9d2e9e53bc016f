// A static cannot be a range bound.

static CEILING: i32 = 90;

fn is_safe(decibels: i32) -> bool {
    match decibels {
        0..=CEILING => true,
        //~^ ERROR statics cannot be referenced in patterns
        _ => false,
    }
}

fn main() {}
