// Only a `loop` can be left with a value, so the tail of a `while` or an arm is offered `return`.

fn find(limit: u8) -> u8 {
    let _done = while limit > 0 { limit };
    //~^ ERROR mismatched types
    match limit {
        0 => { 1 }
        //~^ ERROR mismatched types
        _ => {}
    }
    0
}

fn main() {}
