// A `break` in a constant cannot reach the loop around it.

fn main() {
    loop {
        const SIZE: usize = break;
        //~^ ERROR `break` outside of a loop or labeled block
    }
}
