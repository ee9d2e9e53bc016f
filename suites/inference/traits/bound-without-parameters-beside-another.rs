// A bound on a concrete type still applies next to one that names a parameter.
//@ check-pass

fn widen<T>() -> u64
where
    u64: From<T> + From<u8>,
{
    u64::from(1u8)
}

fn main() {}
