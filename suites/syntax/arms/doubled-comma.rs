// An extra comma between arms is where a pattern should be.

fn bit(flag: bool) -> u8 {
    match flag {
        true => 1,,
        //~^ ERROR expected pattern, found `,`
        false => 0,
    }
}

fn main() {}
