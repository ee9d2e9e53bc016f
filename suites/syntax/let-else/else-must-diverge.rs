// The `else` block may not fall through.

fn port(setting: Option<u16>) -> u16 {
    let Some(port) = setting else { 8080 };
    //~^ ERROR `else` clause of `let...else` does not diverge
    //~| NOTE expected `!`, found integer
    //~| NOTE expected type `!`
    //~| HELP try adding a diverging expression, such as `return` or `panic!(..)`
    //~| HELP ...or use `match` instead of `let...else`
    port
}

fn main() {}
