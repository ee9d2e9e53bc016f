// `||` is caught inside a variant too.

fn is_redirect(status: Option<u16>) -> bool {
    match status {
        Some(301 || 302 || 307) => true,
        //~^ ERROR unexpected token `||` in pattern
        //~| ERROR unexpected token `||` in pattern
        _ => false,
    }
}

fn main() {}
