// `let else` needs a value.

fn main() {
    let Some(level) else { return };
    //~^ ERROR expected one of `:`, `;`, `=`, or `|`, found keyword `else`
}
