// A closure body ends at the arm's comma.
//@ check-pass

fn operation(symbol: char) -> fn(i8, i8) -> i8 {
    match symbol {
        '+' => |a, b| a + b,
        | '-' | '−' => |a, b| a - b,
        _ => |a, _| a,
    }
}

fn main() {}
