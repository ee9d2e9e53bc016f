// Wide variant names keep the labels aligned.

enum 季節 {
    春,
    夏,
    秋,
    冬,
}

fn 暑い(今: 季節) -> bool {
    match 今 {
    //~^ ERROR non-exhaustive patterns: `季節::冬` not covered
        季節::夏 => true,
        季節::春 | 季節::秋 => false,
    }
}

fn main() {}
