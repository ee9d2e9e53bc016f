// A break value that needs `Some` gets it suggested.

fn find(mut n: u32) -> Option<u32> {
    loop {
        n += 1;
        if n % 7 == 0 {
            break n;
            //~^ ERROR mismatched types
        }
    }
}

fn main() {}
