// Each arm that ends in a semicolon is reported.

fn cost(express: bool) -> u8 {
    match express {
        true => 9;
        //~^ ERROR `match` arm body without braces
        false => 3;
        //~^ ERROR `match` arm body without braces
    }
}

fn main() {}
