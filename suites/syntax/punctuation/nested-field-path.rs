// A dotted path cannot name a nested field.

struct Size {
    width: u8,
}

struct Frame {
    size: Size,
}

fn width(frame: Frame) {
    let Frame { size.width } = frame;
    //~^ ERROR expected `,`
}

fn main() {}
