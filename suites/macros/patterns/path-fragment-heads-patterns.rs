// A `path` fragment can head tuple and struct patterns.
//@ check-pass

macro_rules! payload {
    ($value:expr, $variant:path) => {
        match $value {
            $variant(inner) | $variant { 0: inner } => Some(inner),
            _ => None,
        }
    };
}

fn error(result: Result<u8, char>) -> Option<char> {
    payload!(result, Err)
}

fn main() {}
