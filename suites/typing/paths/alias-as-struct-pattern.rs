// An alias can head a pattern with braces.
//@ check-pass

struct Wrapper<T>(T);

type Count = Wrapper<u32>;

fn get(count: Count) -> u32 {
    let Count { 0: n } = count;
    n
}

fn main() {}
