// A struct pattern infers its arguments and ignores their defaults.
//@ check-pass

struct Setting<T = bool> {
    value: T,
}

fn get(setting: Setting<char>) -> char {
    let Setting { value } = setting;
    value
}

fn main() {}
