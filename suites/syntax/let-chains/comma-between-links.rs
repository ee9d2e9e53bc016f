// Links are joined with `&&`, not commas.
//@ edition: 2024

fn both(first: Option<u8>, second: Option<u8>) {
    if let Some(a) = first, let Some(b) = second {}
    //~^ ERROR expected `{`, found `,`
}

fn main() {}
