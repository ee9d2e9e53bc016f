// Strings cannot be range bounds.

fn shelf(author: &str) -> u8 {
    match author {
        "a"..="m" => 1,
        //~^ ERROR only `char` and numeric types are allowed in range patterns
        //~| NOTE this is of type `&'static str` but it should be `char` or numeric
        //~| NOTE this is of type `&'static str` but it should be `char` or numeric
        _ => 2,
    }
}

fn main() {}
