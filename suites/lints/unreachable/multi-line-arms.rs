// Covering and covered patterns may both take several lines.

#![deny(unreachable_patterns)]

struct Margin { top: u8, bottom: u8 }

fn is_flush(margin: Margin) -> bool {
    match margin {
        Margin {
            top: 0,
            bottom: _,
        } => true,
        Margin {
        //~^ ERROR unreachable pattern
            top: 0,
            bottom: 0,
        } => true,
        _ => false,
    }
}

fn main() {}
