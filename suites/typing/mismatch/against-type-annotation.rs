// With an annotation, the label says that the type is expected due to it.

fn main() {
    let (width, height): u32 = 640;
    //~^ ERROR mismatched types
}
