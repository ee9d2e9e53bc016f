// A signature with an error silences the matches in its body.

fn longer(left: &str, right: &str) -> &str {
//~^ ERROR missing lifetime specifier
    match left.len() {
        0 => right,
    }
}

fn main() {}
