// `expect` on `None` fails with its message, and a trait's constant is named through the trait.

trait Tagged {
    const TAG: u8;
}

impl Tagged for char {
    const TAG: u8 = 200u8.checked_add(100).expect("tags fit a byte");
    //~^ ERROR evaluation panicked: tags fit a byte
}

fn is_char(tag: u8) -> bool {
    matches!(tag, <char>::TAG)
}

fn main() {}
