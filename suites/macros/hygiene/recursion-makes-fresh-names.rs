// Each level of a recursive macro binds its own variable.
//@ check-pass

macro_rules! sum_tuple {
    ($tuple:expr; [$($name:ident)*]) => {{
        let ($($name,)*) = $tuple;
        0 $(+ $name)*
    }};
    ($tuple:expr; [$($name:ident)*] _ $($rest:tt)*) => {
        sum_tuple!($tuple; [$($name)* part] $($rest)*)
    };
}

fn total(triple: (u8, u8, u8)) -> u8 {
    sum_tuple!(triple; [] _ _ _)
}

fn main() {}
