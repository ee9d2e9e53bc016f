// A mutable borrow may serve as a shared one, so only the types behind them are said to differ.

fn main() {
    let Some(_level): &Option<u8> = &mut 1 else { return };
    //~^ ERROR mismatched types
}
