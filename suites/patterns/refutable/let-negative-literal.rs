// A negative literal does not get the underscore suggestion.

fn failed(status: i8) {
    let -1 = status;
    //~^ ERROR refutable pattern in local binding
}

fn main() {}
