// One macro can define an enum and a complete match on it.
//@ check-pass

#![deny(unreachable_patterns)]

macro_rules! codes {
    ($($(#[$doc:meta])* $name:ident = $code:expr;)+) => {
        enum Status { $($(#[$doc])* $name),+ }
        impl Status {
            fn code(&self) -> u16 {
                match *self { $(Status::$name => $code),+ }
            }
        }
    };
}

codes! {
    /// All is well.
    Ok = 200;
    Gone = 400 + 10;
}

fn main() {}
