// `&mut` before a half-open range needs parentheses.

fn is_large(count: &mut u32) -> bool {
    match count {
        &mut 1000.. => true,
        //~^ ERROR the range pattern here has ambiguous interpretation
        _ => false,
    }
}

fn main() {}
