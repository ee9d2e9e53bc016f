// Arms gathered one at a time form one complete match.
//@ check-pass

#![deny(unreachable_patterns)]

macro_rules! switch {
    (@arms $value:expr, [$($arms:tt)*]) => { match $value { $($arms)* } };
    (@arms $value:expr, [$($arms:tt)*] case $pattern:pat => $body:expr; $($rest:tt)*) => {
        switch!(@arms $value, [$($arms)* $pattern => $body,] $($rest)*)
    };
    ($value:expr; $($cases:tt)*) => { switch!(@arms $value, [] $($cases)*) };
}

fn weight(flag: Option<bool>) -> u8 {
    switch!(flag; case Some(true) => 2; case Some(false) => 1; case None => 0;)
}

fn main() {}
