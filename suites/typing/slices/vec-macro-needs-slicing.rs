// The advice to slice a vector points after the macro call that made it.

fn main() {
    let [width, height] = vec![640, 480];
    //~^ ERROR expected an array or slice, found `Vec<{integer}>`
}
