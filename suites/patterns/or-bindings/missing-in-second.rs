// A variable bound in the first alternative only is reported.

fn amount(entry: Option<u32>) {
    match entry {
        Some(cents) | None => {}
        //~^ ERROR variable `cents` is not bound in all patterns
        //~| NOTE pattern doesn't bind `cents`
        //~| NOTE variable not in all patterns
    }
}

fn main() {}
