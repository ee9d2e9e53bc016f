// A tuple constant is taken apart to find the witnesses.

const FLAGS: (bool, bool) = (true, false);

fn main() {
    let FLAGS = (false, false);
    //~^ ERROR refutable pattern in local binding
}
