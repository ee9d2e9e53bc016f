// A `&&` expression needs parentheses before `else`.

fn require(signed: bool, fresh: bool) {
    let true = signed && fresh else { return };
    //~^ ERROR a `&&` expression cannot be directly assigned in `let...else`
}

fn main() {}
