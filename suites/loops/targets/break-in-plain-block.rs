// A `break` in a plain block gets a label suggested.

fn size(empty: bool) -> u8 {
    let size = {
        if empty {
            break 0;
            //~^ ERROR `break` outside of a loop or labeled block
        }
        8
    };
    size
}

fn main() {}
