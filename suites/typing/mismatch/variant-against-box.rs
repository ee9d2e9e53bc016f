// A pattern does not look through `Box`, and dereferencing is suggested.

enum Expr {
    Zero,
    Negate(Box<Expr>),
}

fn is_zero(expr: Box<Expr>) -> bool {
    match expr {
        Expr::Zero => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
