// One boolean literal leaves the other.

fn assume_ready(ready: bool) {
    let true = ready;
    //~^ ERROR refutable pattern in local binding
}

fn main() {}
