// A labelled block's tail must agree with its breaks.

fn main() {
    let cached = true;
    let size = 'lookup: {
        if cached {
            break 'lookup 4u8;
        }
        "unknown"
        //~^ ERROR mismatched types
    };
}
