// A macro call with no comma before the next arm is not also an arm without a body.
macro_rules! zero {
    () => { 0 };
}

fn main() {
    match 3u8 {
        zero!()
        //~^ ERROR expected `,` following `match` arm
        1 => {}
        _ => {}
    }
}
