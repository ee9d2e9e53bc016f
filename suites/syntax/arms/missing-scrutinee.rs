// A `match` needs something to match on.

fn main() {
    match {
        _ => {}
        //~^ ERROR expected one of `.`, `;`, `?`, `}`, or an operator, found `=>`
    }
}
//~^ ERROR expected one of `.`, `?`, `{`, or an operator, found `}`
