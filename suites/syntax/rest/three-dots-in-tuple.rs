// `...` in a tuple pattern is corrected to `..`.

fn first(triple: (u8, u8, u8)) -> u8 {
    let (first, ...) = triple;
    //~^ ERROR unexpected `...`
    first
}

fn main() {}
