// Named fields on a tuple variant get the tuple syntax suggested.

enum Shape {
    Rect(u32, u32),
}

fn area(shape: Shape) {
    let Shape::Rect { width, height } = shape;
    //~^ ERROR tuple variant `Shape::Rect` written as struct variant
}

fn main() {}
