// `if let` needs `=` and a value.
//@ edition: 2024

fn check() {
    if let Some(n) {}
    //~^ ERROR expected one of `=` or `|`, found `{`
}

fn main() {}
