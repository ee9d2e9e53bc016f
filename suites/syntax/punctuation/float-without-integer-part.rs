// A float pattern needs a digit before the point.

fn is_half(share: f32) -> bool {
    match share {
        .5 => true,
        //~^ ERROR float literals must have an integer part
        _ => false,
    }
}

fn main() {}
