// A written type is blamed in place of an earlier `break`.

fn main() {
    let _code: u8 = loop {
        if true {
            break 1;
        }
        break "other";
        //~^ ERROR mismatched types
    };
}
