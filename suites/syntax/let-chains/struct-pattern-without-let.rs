// An error in a block that starts with `name:` ends the block around it, so nothing follows.
struct Point { x: u8, y: u8 }

fn shift(point: Point) {
    if Point { x: 0, mut y } = point {
    //~^ ERROR expected one of `!`, `.`, `::`, `;`, `?`, `{`, `}`, or an operator, found `:`
        y += 1;
    }
}

fn main() {}
