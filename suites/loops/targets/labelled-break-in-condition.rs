// With a label, a `while` condition may break.
//@ check-pass

fn wait(slot: Option<bool>) {
    'poll: while match slot {
        Some(busy) => busy,
        None => break 'poll,
    } {}
}

fn main() {}
