// `String` derives its equality but holds a `Vec`.

const BLANK: String = String::new();

fn is_blank(text: String) -> bool {
    match text {
        BLANK => true,
        //~^ ERROR constant of non-structural type `Vec<u8>` in a pattern
        _ => false,
    }
}

fn main() {}
