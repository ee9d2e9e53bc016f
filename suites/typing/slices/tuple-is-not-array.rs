// Brackets do not take a tuple apart.

fn main() {
    let [x, y] = (0.5f32, 1.5f32);
    //~^ ERROR expected an array or slice, found `(f32, f32)`
}
