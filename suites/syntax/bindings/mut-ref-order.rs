// `mut ref` is a different, unstable binding mode.

fn edit(mut title: Option<String>) {
    if let Some(mut ref text) = title {}
    //~^ ERROR mutable by-reference bindings are experimental
}

fn main() {}
