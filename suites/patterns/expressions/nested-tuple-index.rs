// Two tuple indices lex as a float but are still reported as one expression.

const BOUNDS: ((u8, u8), (u8, u8)) = ((0, 9), (10, 19));

fn is_edge(column: u8) -> bool {
    match column {
        BOUNDS.0.1 => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
