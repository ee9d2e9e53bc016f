// A library that exports macros with patterns in them.
//@ edition: 2021

pub enum Verdict {
    Pass,
    Fail,
}

#[macro_export]
macro_rules! passed {
    () => {
        $crate::Verdict::Pass
    };
}

#[macro_export]
macro_rules! force {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
        }
    };
}

#[macro_export]
macro_rules! or_default {
    ($value:expr, $pattern:pat => $result:expr) => {
        match $value {
            $pattern => $result,
            _ => 0,
        }
    };
}
