// A labelled block or an `unsafe` block ends an arm without a comma.
//@ check-pass

fn read(source: Option<*const u8>, cached: bool) -> u8 {
    match source {
        None => 'fallback: {
            if cached {
                break 'fallback 1;
            }
            0
        }
        Some(pointer) => unsafe { *pointer }
    }
}

fn main() {}
