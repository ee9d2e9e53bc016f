// Visible variants are named before the `_` that stands for hidden ones.
//@ edition: 2021
//@ aux-crate: wire=wire.rs

fn suffix(encoding: wire::Encoding) -> &'static str {
    match encoding {
    //~^ ERROR non-exhaustive patterns: `Encoding::Gzip` and `_` not covered
        wire::Encoding::Plain => "",
    }
}

fn main() {}
