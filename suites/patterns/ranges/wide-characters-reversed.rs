// A reversed range of wide characters is underlined at their width.

fn is_kana(symbol: char) -> bool {
    match symbol {
        'ん'..='あ' => true,
        //~^ ERROR lower bound for range pattern must be less than or equal to upper bound
        _ => false,
    }
}

fn main() {}
