// Constants that only name each other form a cycle before anything is evaluated.

const WIDTH: u8 = HEIGHT;
//~^ ERROR cycle detected when checking if `WIDTH` is a trivial const
const HEIGHT: u8 = WIDTH;

fn is_square(side: u8) -> bool {
    matches!(side, WIDTH)
}

fn main() {}
