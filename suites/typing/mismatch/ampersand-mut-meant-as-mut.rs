// `&mut name` on a plain value gets a note about `mut name`.

fn main() {
    let &mut total = 0u64;
    //~^ ERROR mismatched types
}
