// Shorthand and an explicit field cannot bind one name.

struct Rect {
    width: u32,
    height: u32,
}

fn side(rect: Rect) -> u32 {
    let Rect {
        width,
        height: width,
        //~^ ERROR identifier `width` is bound more than once in the same pattern
    } = rect;
    width
}

fn main() {}
