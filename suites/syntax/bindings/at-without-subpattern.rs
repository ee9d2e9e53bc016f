// `@` needs a pattern after it.

fn keep(n: u8) -> u8 {
    match n {
        value @ => value,
        //~^ ERROR expected binding pattern, found `=>`
    }
}

fn main() {}
