// `or` is not `|`, and the expected tokens are listed.

fn is_sign(symbol: char) -> bool {
    match symbol {
        '+' or '-' => true,
        //~^ ERROR expected one of `...`, `..=`, `..`, `=>`, `if`, or `|`, found `or`
        _ => false,
    }
}

fn main() {}
