// The `else` block cannot see the pattern's bindings.

fn parse(result: Result<u8, u8>) -> u8 {
    let Ok(digit) = result else { return digit };
    //~^ ERROR cannot find value `digit` in this scope
    digit
}

fn main() {}
