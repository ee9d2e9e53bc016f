// The suggestions stay aligned around wide characters.

fn 同じ長さ(長さ: usize) -> bool {
    match 長さ {
        "東京".len() => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
