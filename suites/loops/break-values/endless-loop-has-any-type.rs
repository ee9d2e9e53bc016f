// A loop that only inner loops break out of has any type.
//@ check-pass

fn serve() -> String {
    loop {
        for _ in 0..3 {
            break;
        }
    }
}

fn main() {}
