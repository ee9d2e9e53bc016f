// `switch` is not a keyword.

fn run(mode: u8) {
    switch mode {
    //~^ ERROR expected one of `!`, `.`, `::`, `;`, `?`, `{`, `}`, or an operator, found `mode`
        _ => {}
    }
}

fn main() {}
