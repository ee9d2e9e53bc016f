// A labelled block takes its type from its breaks and its tail.
//@ check-pass

fn clamp(n: i32) -> u8 {
    'fit: {
        if n < 0 {
            break 'fit 0;
        }
        for top in 255..256 {
            if n > top {
                break 'fit 255;
            }
        }
        n as u8
    }
}

fn main() {}
