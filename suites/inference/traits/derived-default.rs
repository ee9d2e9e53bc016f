// `Default::default` takes its type from the patterns.
//@ edition: 2021

#[derive(Default)]
enum Wrap {
    #[default]
    Word,
    Character,
}

fn main() {
    match Default::default() {
    //~^ ERROR non-exhaustive patterns: `Wrap::Character` not covered
        Wrap::Word => {}
    }
}
