// A use inside a loop in the arm is reported once.

fn repeat(times: Option<u8>) {
    match times {
        Some(count) | None => {
        //~^ ERROR variable `count` is not bound in all patterns
            for _ in 0..3 {
                let copy = count;
                //~^ ERROR used binding `count` is possibly-uninitialized
            }
        }
    }
}

fn main() {}
