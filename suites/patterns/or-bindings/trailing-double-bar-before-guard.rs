// A trailing `||` before a guard is removed whole.

fn accept(code: u8, strict: bool) -> bool {
    match code {
        1 | 2 || if strict => false,
        //~^ ERROR a trailing `||` is not allowed in an or-pattern
        _ => true,
    }
}

fn main() {}
