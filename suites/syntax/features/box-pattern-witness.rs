// With `box` patterns, witnesses go through the box.

#![feature(box_patterns)]

enum Expr {
    Number(i32),
    Negate(Box<Expr>),
}

fn fold(expr: Expr) -> i32 {
    match expr {
    //~^ ERROR non-exhaustive patterns: `Expr::Negate(box Expr::Negate(_))` not covered
        Expr::Number(n) => n,
        Expr::Negate(box Expr::Number(n)) => -n,
    }
}

fn main() {}
