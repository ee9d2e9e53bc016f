// Words that are only sometimes keywords can be bindings.
//@ check-pass
//@ edition: 2021

fn main() {
    let (union, default, auto, raw, safe, macro_rules, r#match) = (1, 2, 3, 4, 5, 6, 7);
}
