// The underline stays aligned after double-width characters.

fn main() {
    let (挨拶, Some(名前)) = ("こんにちは", Some("世界"));
    //~^ ERROR refutable pattern in local binding
}
