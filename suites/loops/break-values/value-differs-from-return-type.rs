// The loop's value must have the function's return type.

fn poll() -> u32 {
    loop {
        break "done";
        //~^ ERROR mismatched types
    }
}

fn main() {}
