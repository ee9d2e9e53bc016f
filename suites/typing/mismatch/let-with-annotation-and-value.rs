// With both an annotation and a value, the annotation is blamed.

fn main() {
    let Some(depth): Result<u8, ()> = Ok(1) else {
    //~^ ERROR mismatched types
        return;
    };
}
