// A function inside a loop is not inside the loop.

fn main() {
    loop {
        fn give_up() {
            break;
            //~^ ERROR `break` outside of a loop or labeled block
        }
    }
}
