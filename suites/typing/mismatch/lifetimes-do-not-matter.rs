// A `'static` constant matches a shorter-lived reference.
//@ check-pass

const ROOT: Option<&'static str> = Some("/");

fn is_root<'a>(path: Option<&'a str>) -> bool {
    matches!(path, ROOT)
}

fn main() {}
