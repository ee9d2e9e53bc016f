// `<<` opens two qualified paths.
//@ check-pass

trait Wire {
    type Word;
}

impl Wire for char {
    type Word = u32;
}

fn is_top(word: u32) -> bool {
    matches!(word, <<char as Wire>::Word>::MAX)
}

fn main() {}
