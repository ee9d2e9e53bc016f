// A pattern cannot see into `impl Trait`.

fn source() -> impl Copy {
    (1u8, 2u8)
}

fn main() {
    let (a, b) = source();
    //~^ ERROR mismatched types
}
