// A break value of another integer width gets a conversion suggested.

fn count(small: u8) -> u32 {
    loop {
        break small;
        //~^ ERROR mismatched types
    }
}

fn main() {}
