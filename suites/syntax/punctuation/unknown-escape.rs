// An unknown escape in a string pattern is reported.

fn is_digit_class(class: &str) -> bool {
    match class {
        "\d" => true,
        //~^ ERROR unknown character escape: `d`
        _ => false,
    }
}

fn main() {}
