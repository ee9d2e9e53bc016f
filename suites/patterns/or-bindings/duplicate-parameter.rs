// Two parameters cannot share a name.

fn distance(x: f32, y: f32, x: f32) -> f32 {
//~^ ERROR identifier `x` is bound more than once in this parameter list
    y
}

fn main() {}
