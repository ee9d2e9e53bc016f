// `mut ref` on a shorthand field is unstable too.

struct Draft {
    text: String,
}

fn edit(draft: Draft) {
    let Draft { mut ref text } = draft;
    //~^ ERROR mutable by-reference bindings are experimental
}

fn main() {}
