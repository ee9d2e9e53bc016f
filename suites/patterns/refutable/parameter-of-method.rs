// A method's parameter must be irrefutable too.

struct Canvas {
    strokes: usize,
}

enum Tool {
    Pen(u8),
    Eraser,
}

impl Canvas {
    fn draw(&mut self, Tool::Pen(width): Tool) {
    //~^ ERROR refutable pattern in function argument
        self.strokes += 1;
    }
}

fn main() {}
