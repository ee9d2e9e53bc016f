// A break value that needs borrowing gets `&` suggested.

fn pick(name: &'static (u8, u8)) -> &'static u8 {
    loop {
        break name.0;
        //~^ ERROR mismatched types
    }
}

fn main() {}
